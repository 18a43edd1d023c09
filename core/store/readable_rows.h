#pragma once

#include <functional>
#include <string>

#include "core/base/monitor.h"
#include "core/store/connection.h"

// Private to core/store.
namespace floortrace::sql {

// Visits every row of a table that can be read, on both sides of any damaged pages. A row has its
// rowid first, then its columns. Returns false if it met damage. Throws FileError.
bool for_each_readable_row(const Connection& connection, const std::string& table,
                           const std::function<void(SQLite::Statement&)>& visit,
                           const Monitor& monitor);

// Whether trying again cannot help.
bool is_damage(const SQLite::Exception& error);

}  // namespace floortrace::sql
