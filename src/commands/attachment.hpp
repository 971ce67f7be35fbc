// A file that goes with a record.
#pragma once

#include <string>

#include "commands/record.hpp"

namespace tmesh::records {

struct Attachment {
  std::string suffix;  // of the file's name
  std::string text;
  std::string place;  // a JSON pointer to where the record names the file
};

}  // namespace tmesh::records
