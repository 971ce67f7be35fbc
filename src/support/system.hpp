// What POSIX does not offer. A port to another system rewrites linux.cpp, and the two places that
// know the linker: src/stability/embedded/image.cpp and python/CMakeLists.txt.
#pragma once

#include <sys/types.h>

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

#include "support/descriptor.hpp"

namespace tmesh::process {

/// The reading and the writing end of a pipe that no child inherits unasked.
std::pair<Descriptor, Descriptor> open_pipe();

/// The same for a child's input. Writing to it with `send_some` raises no signal once the child has
/// gone, and unlike a file it is under no limit on sizes.
std::pair<Descriptor, Descriptor> open_channel();

/// Takes off what could be sent without waiting. False if no more can ever be.
bool send_some(const Descriptor& channel, std::string_view& bytes);

/// Ends the child's input. Closing would not, if a fork of the host has a copy of the descriptor.
void end_input(Descriptor channel);

/// A program without a name, in memory or else in a folder, and a path by which a child can run it.
Descriptor anonymous_program(std::string_view bytes, const char* folder = nullptr);
std::string path_of(const Descriptor& file);

/// A path by which the running program can be run again, and the folder that it lies in.
std::string own_program();
std::filesystem::path own_folder();

/// The file of the loaded library that has this address in it, or nothing.
std::filesystem::path library_of(const void* address);

/// The cores on which this thread may run.
std::size_t usable_cores();

/// Kills every process whose environment has this "NAME=value".
void kill_marked(const std::string& mark);

/// A script for /bin/sh, whose argument is such a mark. It reads the number of a session, waits for
/// the end of its input, and then kills every process that has the mark or is in that session.
const char* guard_script();

/// A short text that stays with a file but is no part of its content. Not every file system keeps
/// it, and then it reads as empty.
void set_label(const std::filesystem::path& file, std::string_view label);
std::string label_of(const std::filesystem::path& file);

/// For a child: it is killed when `parent` ends, and keeps only its standard streams open.
void serve_only(pid_t parent);

/// Lets this process grow by no more than so much.
void cap_memory(std::int64_t megabytes);

/// Asks for huge pages for a block that is aligned to them.
void prefer_huge_pages(void* block, std::size_t size);

}  // namespace tmesh::process
