#pragma once

#include <SQLiteCpp/SQLiteCpp.h>

#include "core/networks/network.h"
#include "core/store/packing.h"
#include "core/store/project.h"

namespace floortrace::testing {

// Stores a network as `learn` did in releases up to 18af99c.
inline void add_site_network(const Project& project, const Weights& weights) {
  const SQLite::Database database(project.file().string(), SQLite::OPEN_READWRITE);
  SQLite::Statement insert(database, "REPLACE INTO networks VALUES (?, ?)");
  const std::string bytes = pack(weights);
  insert.bind(1, static_cast<int>(weights.kind));
  insert.bind(2, bytes.data(), static_cast<int>(bytes.size()));
  insert.exec();
}

}  // namespace floortrace::testing
