#include "core/store/pruning.h"

#include "core/store/tables.h"

namespace floortrace {
namespace {

int delete_embeddings(const SQLite::Database& database, const Pruning& pruning) {
  std::vector<std::int64_t> rowids;
  for (sql::Query row(database, "SELECT rowid, source, frame, x, y, width, height FROM embeddings");
       row.next();) {
    const auto rowid = row.take<std::int64_t>();
    const auto source = row.take<std::string>();
    if (pruning.drops_embedding(source, {.frame = row.take<int>(), .box = row.take<Box>()}))
      rowids.push_back(rowid);
  }
  sql::Query remove(database, "DELETE FROM embeddings WHERE rowid = ?");
  for (const std::int64_t rowid : rowids) remove.run(rowid);
  return static_cast<int>(rowids.size());
}

}  // namespace

int prune(const Project& project, const Pruning& pruning, const Monitor& monitor) {
  const std::filesystem::path& file = project.file();
  const std::shared_ptr<SQLite::Database> database = sql::open_database(file);
  sql::stop_on_request(*database, monitor);
  int embedding_count = 0;
  sql::guarded(file, [&] { database->exec("PRAGMA secure_delete = ON"); });
  sql::transact(file, *database, [&] {
    if (pruning.scene) sql::write_scene(*database, *pruning.scene, sql::folder_of(file));
    if (pruning.drops_result) sql::delete_result(*database);
    if (pruning.result) sql::write_result(*database, *pruning.result, pruning.result_key);
    database->exec("DELETE FROM given_embeddings WHERE camera NOT IN (SELECT id FROM cameras)");
    for (const NetworkKind kind : pruning.networks)
      sql::Query(*database, "DELETE FROM networks WHERE kind = ?").run(kind);
    sql::Query remove(*database, "DELETE FROM cache WHERE key = ?");
    for (const std::string& key : pruning.cache_keys) remove.run(key);
    embedding_count = delete_embeddings(*database, pruning);
  });
  // It writes every page anew, so nothing that was deleted earlier is left in a free one.
  sql::guarded(file, [&] { database->exec("VACUUM"); });
  return embedding_count;
}

}  // namespace floortrace
