// Puts a question to the command that the program would run, with the same options.
#include "commands/table.hpp"
#include "python/relay.hpp"

namespace tmesh::python {
namespace {

struct Reply {
  std::string record;
  std::string text;
  std::vector<Subject> meshes;
  std::optional<Functions> functions;
  std::function<std::optional<pictures::Picture>()> picture;
};

std::shared_ptr<commands::Question> question_named(const std::string& name) {
  for (const auto make : commands::questions) {
    if (auto question = make(); question->description.name == name) return question;
  }
  throw std::logic_error("there is no command " + name);
}

// The context need only have what the options do not give.
Reply reply_to(const std::string& name, const Subject& subject, const Request& request,
               commands::Context context) {
  const std::shared_ptr<commands::Question> question = question_named(name);
  commands::Inputs inputs;
  commands::Options options;
  inputs.declare(options, question->description.takes);
  question->declare(options);
  set_options(options, request);

  question->accept(inputs);
  context.reading = inputs.read;
  question->prepare(context, 1);
  commands::Answer answer = question->ask(subject, context);
  Reply reply{commands::json_line(answer.record),
              question->describe(answer.record),
              {},
              std::move(answer.functions),
              std::move(answer.picture)};
  for (const Mesh& made : answer.meshes) reply.meshes.push_back(Subject::of({made}));
  return reply;
}

Reply ask(const std::string& name, const std::optional<Subject>& mesh,
          const std::optional<Functions>& functions, const Request& request,
          const std::optional<std::string>& checker) {
  Subject subject = mesh.value_or(Subject{nullptr, {"functions"}});
  subject.given = functions;
  return interruptible([=](Stop stop) {
    commands::Context context{commands::Context::Output::python, ReadOptions(), stop};
    if (checker) context.checker = *checker;
    return reply_to(name, subject, request, std::move(context));
  });
}

// The first Ctrl-C ends the walk with its best mesh. Any other exception of the test goes to the
// caller, and so does a second Ctrl-C.
Reply walk(const std::string& name, const std::vector<Subject>& meshes, const Request& request,
           const py::object& test) {
  const auto relay = std::make_shared<Relay>();
  const std::stop_source stop;
  commands::Context context{commands::Context::Output::python, ReadOptions(), stop.get_token()};
  if (!test.is_none()) context.test = [relay](const Mesh& mesh) { return relay->ask(mesh); };
  for (const Subject& mesh : meshes) context.starts.push_back(mesh.mesh());
  const Subject subject = name == "shrink" ? meshes.at(0) : Subject{nullptr, {name}};
  const auto work = [=](Stop) {
    const std::shared_ptr<Relay> closer(relay.get(), [](Relay* r) { r->close(); });
    return reply_to(name, subject, request, context);
  };
  return interruptible(work, [&, stop = stop]() mutable {
    try {
      relay->serve(test);
    } catch (const py::error_already_set& error) {
      stop.request_stop();
      relay->close();
      if (!error.matches(PyExc_KeyboardInterrupt)) throw;
    }
  });
}

}  // namespace

void bind_questions(py::module_& module) {
  py::class_<Reply>(module, "Answer")
      .def_readonly("record", &Reply::record)
      .def_readonly("text", &Reply::text)
      .def_readonly("meshes", &Reply::meshes)
      .def_readonly("functions", &Reply::functions)
      .def("picture", [](const Reply& reply) {
        return interruptible([draw = reply.picture](Stop) { return draw ? draw() : std::nullopt; });
      });
  module.def("ask", ask);
  module.def("walk", walk);
}

}  // namespace tmesh::python
