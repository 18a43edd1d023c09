#include <algorithm>

#include "core/store/tables.h"

namespace floortrace::sql {
namespace {

template <typename Kind>
void insert_edge(Query& insert, TrackletId earlier, TrackletId later, Kind kind,
                 const Evidence& evidence) {
  insert.run(earlier, later, kind, evidence.log_odds, evidence.gap_s, evidence.miss_m,
             evidence.appearance_distance, evidence.correction, blob(evidence.transit));
}

void write_links(Query insert, const std::vector<Link>& links) {
  for (const Link& link : links) insert_edge(insert, link.from, link.to, link.kind, link.evidence);
}

// Cuts and links alike: two tracklets, a kind, and the evidence.
template <typename Edge, typename Kind>
std::vector<Edge> read_edges(Query row, std::size_t tracklet_count) {
  const auto take_tracklet = [&] {
    const auto id = row.take<TrackletId>();
    if (static_cast<std::size_t>(id) >= tracklet_count) throw DamagedData();
    return id;
  };
  std::vector<Edge> edges;
  while (row.next()) {
    edges.push_back({take_tracklet(),
                     take_tracklet(),
                     row.take<Kind>(),
                     {row.take<double>(), row.take<double>(), row.take_optional<double>(),
                      row.take_optional<double>(), row.take_optional<CorrectionId>(),
                      row.take_packed_or_empty<std::optional<Transit>>()}});
  }
  return edges;
}

void read_tracklets(const SQLite::Database& database, Result& result) {
  for (Query row(database,
                 "SELECT id, camera, detections, doubts, purity, feet, look_samples, assumed, "
                 "is_on_bicycle, person FROM tracklets ORDER BY id");
       row.next();) {
    Tracklet tracklet{row.take<TrackletId>(),
                      row.take<CameraId>(),
                      row.take_packed<std::vector<Detection>>(),
                      row.take_packed<std::vector<DoubtfulStep>>(),
                      row.take_packed<std::vector<Purity>>(),
                      row.take_packed_or_empty<std::vector<FootPosition>>(),
                      row.take_packed_or_empty<std::vector<LookSample>>()};
    mark_as_assumed(tracklet.detections.edit(),
                    row.take_packed_or_empty<std::vector<std::uint64_t>>());
    tracklet.is_on_bicycle = row.take<bool>();
    if (number_of(tracklet.id) != std::ssize(result.tracklets)) throw DamagedData();
    if (const auto id = row.take_optional<PersonId>()) {
      const auto person = std::ranges::lower_bound(result.people, *id, {}, &Person::id);
      if (person == result.people.end() || person->id != *id) throw DamagedData();
      person->tracklets.push_back(tracklet.id);
    }
    result.tracklets.push_back(std::move(tracklet));
  }
}

std::optional<double> if_finite(double value) {
  return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

// A result that was saved before format version 8 has no checksums.
void verify_result_tables(const SQLite::Database& database) {
  if (has_checksums(database, kResultTables) && !match_checksums(database, kResultTables))
    throw DamagedData();
}

}  // namespace

void delete_result(SQLite::Database& database) {
  for (const CheckedTable& table : kResultTables)
    database.exec(std::string("DELETE FROM ") + table.name);
  write_checksums(database, kResultTables);
}

void write_result(SQLite::Database& database, const Result& result, const std::string& inputs_key) {
  delete_result(database);
  Query(database,
        "INSERT INTO run (inputs_key, rate_hz, gate_pairs, gate_removed, last_number, motions, "
        "strides, site_model, warnings, from_s, to_s, provenance, off_floor, projection_networks, "
        "unexplained) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
      .run(inputs_key, result.clock.rate_hz, result.gate.pairs, result.gate.removed,
           result.last_number, blob(result.motions), blob(result.strides),
           blob(result.model ? std::optional(*result.model) : std::nullopt), blob(result.warnings),
           if_finite(result.span.from_s), if_finite(result.span.to_s), blob(result.provenance),
           blob(result.off_floor), blob(result.projection_networks), blob(result.unexplained));

  const std::vector<std::optional<PersonId>> owners = result.owners();
  Query insert_person(database, "INSERT INTO people VALUES (?, ?, ?)");
  for (const Person& person : result.people) {
    insert_person.run(person.id, blob(person.tracks.get()), blob(person.path.get()));
  }
  Query insert_tracklet(database, "INSERT INTO tracklets VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
  for (const Tracklet& tracklet : result.tracklets) {
    insert_tracklet.run(tracklet.id, tracklet.camera, owners[number_of(tracklet.id)],
                        blob(tracklet.detections.get()), blob(tracklet.doubts.get()),
                        blob(tracklet.purity.get()), blob(tracklet.feet.get()),
                        blob(tracklet.look_samples.get()), blob(assumed_among(tracklet.detections)),
                        tracklet.is_on_bicycle);
  }
  Query insert_cut(database, "INSERT INTO cuts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
  for (const Cut& cut : result.cuts)
    insert_edge(insert_cut, cut.before, cut.after, cut.reason, cut.evidence);
  write_links({database, "INSERT INTO links VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"}, result.links);
  write_links({database, "INSERT INTO links_passed_over VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"},
              result.passed_over);
  write_links({database, "INSERT INTO joins VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"}, result.joins);
  write_checksums(database, kResultTables);
}

std::optional<Result> read_result(const SQLite::Database& database) {
  verify_result_tables(database);
  Query run(database,
            "SELECT rate_hz, gate_pairs, gate_removed, last_number, motions, strides, site_model, "
            "warnings, from_s, to_s, provenance, off_floor, projection_networks, "
            "unexplained FROM run");
  if (!run.next()) return std::nullopt;
  Result result{.clock = {run.take<double>()},
                .gate = {run.take<std::int64_t>(), run.take<std::int64_t>()},
                .last_number = run.take<int>(),
                .motions = run.take_packed_or_empty<decltype(Result::motions)>(),
                .strides = run.take_packed_or_empty<decltype(Result::strides)>()};
  if (auto model = run.take_packed_or_empty<std::optional<SiteModel>>())
    result.model = std::make_shared<const SiteModel>(std::move(*model));
  result.warnings = run.take_packed_or_empty<std::vector<Warning>>();
  result.span = {run.take_optional<double>().value_or(result.span.from_s),
                 run.take_optional<double>().value_or(result.span.to_s)};
  result.provenance = run.take_packed<Provenance>();
  result.off_floor = run.take_packed_or_empty<decltype(Result::off_floor)>();
  result.projection_networks = run.take_packed_or_empty<decltype(Result::projection_networks)>();
  result.unexplained = run.take_packed_or_empty<decltype(Result::unexplained)>();
  for (Query row(database, "SELECT id, tracks, path FROM people ORDER BY id"); row.next();) {
    result.people.push_back({.id = row.take<PersonId>(),
                             .tracks = row.take_packed<std::vector<CameraTrack>>(),
                             .path = row.take_packed<std::vector<PathPoint>>()});
  }
  read_tracklets(database, result);
  result.cuts = read_edges<Cut, CutReason>({database, "SELECT * FROM cuts ORDER BY rowid"},
                                           result.tracklets.size());
  result.links = read_edges<Link, LinkKind>({database, "SELECT * FROM links ORDER BY rowid"},
                                            result.tracklets.size());
  result.passed_over = read_edges<Link, LinkKind>(
      {database, "SELECT * FROM links_passed_over ORDER BY rowid"}, result.tracklets.size());
  result.joins = read_edges<Link, LinkKind>({database, "SELECT * FROM joins ORDER BY rowid"},
                                            result.tracklets.size());
  result.make_cheap_to_copy();
  return result;
}

std::optional<Numbering> read_numbering(const SQLite::Database& database) {
  verify_result_tables(database);
  Query run(database, "SELECT last_number FROM run");
  if (!run.next()) return std::nullopt;
  Numbering numbering{run.take<int>()};
  for (Query row(database,
                 "SELECT person, camera, detections FROM tracklets WHERE person NOT NULL");
       row.next();) {
    const auto number = row.take<PersonId>();
    numbering.add(number, {.camera = row.take<CameraId>(),
                           .detections = row.take_packed<std::vector<Detection>>()});
  }
  return numbering;
}

}  // namespace floortrace::sql
