#pragma once

#include <string>
#include <vector>

#include "core/store/checksums.h"

// Private to core/store.
namespace floortrace::sql {

// What a table of the user's own work holds, in their words.
std::string contents_of(std::string_view table);

// A line for each thing in the table that is lost or suspect, by which the user can find it.
std::vector<std::string> describe(const SQLite::Database& database, std::string_view table,
                                  const Mismatch& mismatch);

}  // namespace floortrace::sql
