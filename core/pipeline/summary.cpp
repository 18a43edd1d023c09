#include "core/pipeline/summary.h"

#include <algorithm>
#include <array>
#include <numeric>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "core/analysis/excerpt.h"
#include "core/analysis/journeys.h"
#include "core/base/statistics.h"
#include "core/identity/routes.h"
#include "core/scene/warnings.h"

namespace floortrace {
namespace {

constexpr std::array kStageNames{"read",   "project",   "detect", "describe", "tracklets",
                                 "cleave", "reconnect", "link",   "fill"};

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

std::size_t reconnection_count(const Result& result) {
  return std::ranges::count(result.links, LinkKind::reconnection, &Link::kind);
}

double rounded(double value, double steps) {
  return std::round(value * steps) / steps;
}

nlohmann::ordered_json json_of_routes(const Result& result, const Scene& scene) {
  const auto portal = [&scene](const Portal& each) {
    return nlohmann::ordered_json{{"camera", scene.camera(each.camera).name},
                                  {"x", std::lround(each.place.x)},
                                  {"y", std::lround(each.place.y)}};
  };
  nlohmann::ordered_json routes = nlohmann::ordered_json::array();
  for (const UsedRoute& route : routes_of(result, scene)) {
    routes.push_back({{"from", portal(route.from)},
                      {"to", portal(route.to)},
                      {"count", route.transits_s.size()},
                      {"median_s", rounded(median(route.transits_s), 10)},
                      {"shortest_s", rounded(route.transits_s.front(), 10)},
                      {"longest_s", rounded(route.transits_s.back(), 10)}});
  }
  return routes;
}

}  // namespace

std::string name_of(Stage stage) {
  return kStageNames.at(static_cast<std::size_t>(stage));
}

std::string RunOutcome::one_line() const {
  const TimeSpan span = scene.recorded_part_of(result.span);
  return fmt::format("{} in {}: {}, {}, {}, {} across cameras{}{}",
                     counted(count_people(result, scene), "person", "people"),
                     counted(scene.cameras.size(), "camera", "cameras"),
                     counted(result.tracklets.size(), "tracklet", "tracklets"),
                     counted(result.cuts.size(), "cut", "cuts"),
                     counted(reconnection_count(result), "re-connection", "re-connections"),
                     counted(result.links.size() - reconnection_count(result), "link", "links"),
                     result.span.is_all()
                         ? ""
                         : fmt::format(", from {:.1f} s to {:.1f} s only", span.from_s, span.to_s),
                     was_up_to_date ? " (already up to date)" : "");
}

std::string RunOutcome::json() const {
  nlohmann::ordered_json by_camera = nlohmann::ordered_json::object();
  std::size_t frames = 0;
  Leftovers everywhere;
  for (std::size_t i = 0; i < scene.cameras.size(); ++i) {
    const Camera& camera = scene.cameras[i];
    frames += camera.clock.frame_count;
    everywhere.strong += leftovers[i].strong;
    everywhere.unassigned += leftovers[i].unassigned;
    by_camera[camera.name] = {
        {"frames", camera.clock.frame_count},
        {"rate_hz", camera.clock.rate_hz},
        {"width", camera.size.width},
        {"height", camera.size.height},
        {"on_floor", is_on_floor(camera, result)},
        {"detections", detection_counts[i]},
        {"embeddings", embedding_counts[i]},
        {"people", std::ranges::count_if(result.people,
                                         [&](const Person& person) {
                                           return person.track_in(camera.id) != nullptr &&
                                                  counts(person, result, scene);
                                         })},
        {"unassigned_share", rounded(leftovers[i].share(), 1e4)},
        {"parts", camera.footage ? camera.footage->parts.size() : 0},
        {"pauses", camera.clock.pause_count()}};
    by_camera[camera.name]["offset_s"] = camera.clock.offset_s;
    by_camera[camera.name]["floor_is_approximate"] = camera.is_approximate();
    const auto unexplained = result.unexplained.find(camera.id);
    by_camera[camera.name]["unexplained_share"] =
        unexplained == result.unexplained.end()
            ? nlohmann::ordered_json()
            : nlohmann::ordered_json(rounded(unexplained->second.share, 1e4));
    if (camera.clock.started_at)
      by_camera[camera.name]["started_at"] = camera.clock.started_at->iso_text();
  }
  nlohmann::ordered_json summary{
      {"people", count_people(result, scene)},
      {"cameras", scene.cameras.size()},
      {"frames", frames},
      {"detections", std::reduce(detection_counts.begin(), detection_counts.end())},
      {"embeddings", std::reduce(embedding_counts.begin(), embedding_counts.end())},
      {"tracklets", result.tracklets.size()},
      {"cuts", result.cuts.size()},
      {"reconnections", reconnection_count(result)},
      {"links", result.links.size() - reconnection_count(result)},

      {"by_camera", by_camera}};
  if (result.gate.pairs > 0)
    summary["gate"] = {{"pairs", result.gate.pairs}, {"removed", result.gate.removed}};
  summary["method"] = result.provenance.method;
  summary["networks"] = result.provenance.networks;
  if (trained_on) summary["trained_on"] = name_of(*trained_on);
  for (std::size_t stage = 0; stage < kStageNames.size(); ++stage) {
    const auto spent = seconds.find(static_cast<Stage>(stage));
    summary["seconds"][kStageNames[stage]] =
        spent == seconds.end() ? 0 : rounded(spent->second, 1e4);
  }
  summary["seconds"]["inference"] = rounded(inference_s, 1e4);
  summary["unassigned_share"] = rounded(everywhere.share(), 1e4);
  summary["routes"] = json_of_routes(result, scene);
  summary["warnings"] = nlohmann::ordered_json::array();
  for (const Warning& warning : warnings_of(scene, &result))
    summary["warnings"].push_back(warning.text());
  summary["models"] = result.provenance.models;
  if (const TimeSpan span = scene.recorded_part_of(result.span); !result.span.is_all())
    summary["span"] = {{"from_s", span.from_s}, {"to_s", span.to_s}};
  summary["visits"] = site_visits_of(excerpt_of(result, scene, {})).size();
  summary["people_outside_area"] = result.people.size() - count_people(result, scene);
  return summary.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

}  // namespace floortrace
