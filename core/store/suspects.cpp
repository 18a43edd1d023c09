#include "core/store/suspects.h"

#include <fmt/format.h>

namespace floortrace::sql {
namespace {

std::string value_in(const SQLite::Database& database, std::string_view table, std::int64_t rowid,
                     std::string_view expression) {
  Query row(database,
            fmt::format("SELECT {} FROM {} AS own WHERE rowid = ?", expression, table).c_str());
  return row.with(rowid).next() ? row.take<std::string>() : "";
}

std::string name_of_correction(const SQLite::Database& database, const std::string& id) {
  Query place(database,
              "SELECT frame + 1, name FROM anchors JOIN cameras ON id = camera "
              "WHERE correction = ? ORDER BY anchors.rowid");
  if (!place.with(id).next()) return worded("correction {}", id);
  const auto frame = place.take<std::string>();
  return worded("correction {}, at frame {} of camera {}", id, frame, place.take<std::string>());
}

std::string name_of_row(const SQLite::Database& database, std::string_view table,
                        std::int64_t rowid) {
  const auto value = [&](std::string_view expression) {
    return value_in(database, table, rowid, expression);
  };
  const auto camera = [&] {
    return value("IFNULL((SELECT name FROM cameras WHERE id = own.camera), '?')");
  };
  if (table == "cameras")
    return worded("the name, size, clock or masks of camera {}", value("name"));
  if (table == "pairs")
    return worded(
        "pair {} of camera {}",
        value("(SELECT COUNT(*) FROM pairs WHERE camera = own.camera AND rowid <= own.rowid)"),
        camera());
  if (table == "marks")
    return worded("the marks of frame {} of camera {}", value("frame + 1"), camera());
  if (table == "taught") return worded("what camera {} was taught", camera());
  if (table == "recordings") return worded("the recording of camera {}", camera());
  if (table == "part_paths") return worded("the path to the footage of camera {}", camera());
  if (table == "imported_tracks") return worded("the imported tracks of camera {}", camera());
  if (table == "corrections") return name_of_correction(database, value("id"));
  if (table == "anchors") return name_of_correction(database, value("correction"));
  if (table == "pins") return worded("the number of person {}", value("number"));
  if (table == "gauges") return worded("the line or zone \"{}\"", value("name"));
  if (table == "settings") return worded("the option {}", value("key || '=' || value"));
  return contents_of(table);
}

}  // namespace

std::string contents_of(std::string_view table) {
  if (table == "cameras") return worded("cameras");
  if (table == "recordings") return worded("cameras' recordings");
  if (table == "part_paths") return worded("paths to footage");
  if (table == "imported_tracks") return worded("imported tracks");
  if (table == "pairs") return worded("point pairs");
  if (table == "marks") return worded("marked frames");
  if (table == "taught") return worded("what cameras were taught");
  if (table == "plan" || table == "plan_picture") return worded("the plan");
  if (table == "area") return worded("corners of the area to track");
  if (table == "gauges") return worded("lines and zones");
  if (table == "corrections") return worded("corrections");
  if (table == "anchors") return worded("boxes that corrections name");
  if (table == "pins") return worded("numbers of corrected people");
  if (table == "settings") return worded("options");
  return worded("the map's coordinate system, or the time of day");
}

std::vector<std::string> describe(const SQLite::Database& database, std::string_view table,
                                  const Mismatch& mismatch) {
  std::vector<std::string> lines;
  if (mismatch.is_all_suspect) lines.push_back(worded("suspect: {}", contents_of(table)));
  if (mismatch.lost_rows > 0)
    lines.push_back(worded("lost: {} ({})", contents_of(table), mismatch.lost_rows));
  for (const std::int64_t rowid : mismatch.changed_rowids) {
    const std::string name = name_of_row(database, table, rowid);
    // A changed option may be one that no run accepts, so a rescue leaves it out.
    lines.push_back(table == "settings" ? worded("lost: {}", name) : worded("suspect: {}", name));
  }
  return lines;
}

}  // namespace floortrace::sql
