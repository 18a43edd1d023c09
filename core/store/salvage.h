#pragma once

#include <set>
#include <tuple>

#include "core/store/check.h"
#include "core/store/tables.h"

// Private to core/store.
namespace floortrace::sql {

// Copies all that can be read of a project into an empty database, in the present format, and
// notes what is damaged. Checking, rescuing and Save As all start from this. The original is only
// read; the caller holds the copy's transaction.
class Salvage {
 public:
  // What to do with the caches and the given embeddings, which are most of a project.
  enum class Caches { verify, copy };

  // A damaged result is left out. Throws DamagedFile if nothing at all can be read.
  Salvage(const std::filesystem::path& original, std::shared_ptr<SQLite::Database> copy,
          Caches caches, const Monitor& monitor);

  // SQLite's own check of pages and indexes.
  void check_structure();

  struct OwnWork {
    Scene scene;
    Settings settings;
  };
  // With what is suspect, and without what cannot be read.
  OwnWork read_own_work();

  // Makes the camera's given embeddings ones that can be saved to the copy, or else drops them.
  void secure_embeddings(Camera& camera);

  const CheckReport& report() const { return report_; }

 private:
  using RowTest = std::function<bool(SQLite::Statement&)>;

  // The copy's columns, in the order of the original's.
  std::vector<std::string> columns_to_fill(const std::string& table);
  // Leaves out the rows that `wants` refuses.
  void copy_table(const std::string& table, const RowTest& wants = {});
  void copy_packed_tables(Caches caches);
  void verify_result();
  void verify_own_tables(std::span<const CheckedTable> tables);
  void note_own_fault(std::string fault);

  Connection original_;
  std::shared_ptr<SQLite::Database> copy_;
  const Monitor& monitor_;
  CheckReport report_;
  std::set<std::string> broken_tables_;
  // Camera, fingerprint and number of each block of given embeddings that is sound.
  std::set<std::tuple<int, std::string, int>> sound_blocks_;
};

}  // namespace floortrace::sql
