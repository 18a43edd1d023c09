#include "core/base/digest.h"
#include "core/store/tables.h"

namespace floortrace::sql {
namespace fs = std::filesystem;
namespace {

// Given detections are bulky and rarely change, so they are written only when they have.
void write_given(const SQLite::Database& database, const Camera& camera) {
  const std::string fingerprint = Digest()
                                      .add(camera.footage ? camera.footage->fingerprint : "")
                                      .add(camera.given->fingerprint)
                                      .add(std::to_string(camera.clock.frame_count))
                                      .add(std::to_string(camera.clock.uneven_times_s.size()))
                                      .finish();
  if (Query(database, "SELECT 1 FROM recordings WHERE camera = ? AND fingerprint = ?")
          .with(camera.id, fingerprint)
          .next())
    return;
  Query(database,
        "REPLACE INTO recordings (camera, fingerprint, uneven_times, given, embedded) "
        "VALUES (?, ?, '', ?, ?)")
      .run(camera.id, fingerprint, blob(*camera.given),
           blob(write_given_embeddings(database, camera)));
}

// The parts' indexes and the frames' times are also written only when they have changed. The key
// holds the parts' start times, since those can come from their files' names.
void write_timing(const SQLite::Database& database, const Camera& camera) {
  const std::vector<FootagePart> none;
  const std::vector<FootagePart>& parts = camera.footage ? camera.footage->parts : none;
  Digest digest;
  digest.add(
      joined(camera.clock.rate_hz, camera.clock.started_at.value_or(TimeOfDay()).since_1970_s));
  for (const FootagePart& part : parts)
    digest.add(joined(part.stored_size.width, part.starts_at.value_or(TimeOfDay()).since_1970_s));
  const std::string key = digest.finish();
  if (Query(database, "SELECT 1 FROM recordings WHERE camera = ? AND timing_key = ?")
          .with(camera.id, key)
          .next())
    return;
  Query(database,
        "UPDATE recordings SET timing_key = ?, uneven_times = ?, started_at = ?, parts = ? WHERE "
        "camera = ?")
      .run(key, blob(camera.clock.uneven_times_s), blob(camera.clock.started_at), blob(parts),
           camera.id);
}

// The relative path serves when project and footage moved together, the full one when only the
// project did.
fs::path find_part(const fs::path& relative, const fs::path& full, const fs::path& folder) {
  const fs::path beside = (folder / relative).lexically_normal();
  std::error_code unreachable;
  return !fs::exists(beside, unreachable) && fs::exists(full, unreachable) ? full : beside;
}

std::vector<FootagePart> read_parts(const SQLite::Database& database, CameraId camera) {
  Query row(database, "SELECT parts FROM recordings WHERE camera = ?");
  if (!row.with(camera).next()) throw DamagedData();
  return row.take_packed_or_empty<std::vector<FootagePart>>();
}

}  // namespace

void write_recording(const SQLite::Database& database, const Camera& camera,
                     const fs::path& folder) {
  write_given(database, camera);
  write_timing(database, camera);
  if (!camera.footage) return;
  Query insert(database, "INSERT INTO part_paths VALUES (?, ?, ?)");
  for (const FootagePart& part : camera.footage->parts)
    insert.run(camera.id, part.path.lexically_proximate(folder).generic_string(),
               part.path.generic_string());
}

std::shared_ptr<const Footage> read_footage(const SQLite::Database& database, CameraId camera,
                                            const fs::path& folder) {
  std::vector<FootagePart> parts = read_parts(database, camera);
  Query row(database, "SELECT path, full_path FROM part_paths WHERE camera = ? ORDER BY rowid");
  row.with(camera);
  for (FootagePart& part : parts) {
    if (!row.next()) throw DamagedData();
    const auto relative = row.take<std::string>();
    part.path = find_part(relative, row.take<std::string>(), folder);
  }
  Query own(database, "SELECT pane FROM cameras WHERE id = ?");
  if (!own.with(camera).next()) throw DamagedData();
  return parts.empty()
             ? nullptr
             : std::make_shared<const Footage>(std::move(parts), own.take_packed_or_empty<Pane>());
}

}  // namespace floortrace::sql
