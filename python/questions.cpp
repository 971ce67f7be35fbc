// Puts a question to the command that the program would run, with the same options.
#include "commands/table.hpp"
#include "python/bindings.hpp"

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

Reply ask(const std::string& name, const std::optional<Subject>& mesh,
          const std::optional<Functions>& functions, const Request& request,
          const std::optional<std::string>& checker) {
  Subject subject = mesh.value_or(Subject{nullptr, {"functions"}});
  subject.given = functions;
  return interruptible([=](Stop stop) {
    const std::shared_ptr<commands::Question> question = question_named(name);
    commands::Inputs inputs;
    commands::Options options;
    inputs.declare(options, question->description.takes);
    question->declare(options);
    set_options(options, request);

    commands::Context context{commands::Context::Output::python, inputs.read, stop};
    if (checker) context.checker = *checker;
    question->prepare(context, 1);
    commands::Answer answer = question->ask(subject, context);
    Reply reply{commands::json_line(answer.record),
                question->describe(answer.record),
                {},
                std::move(answer.functions),
                std::move(answer.picture)};
    for (const Mesh& made : answer.meshes) reply.meshes.push_back(Subject::of({made}));
    return reply;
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
}

}  // namespace tmesh::python
