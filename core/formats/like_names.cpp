#include "core/formats/like_names.h"

#include <algorithm>
#include <map>
#include <regex>
#include <set>

#include "core/base/warning_codes.h"
#include "core/scene/part_layout.h"

namespace floortrace {
namespace {

using LikeNamed = std::vector<const Camera*>;

const std::filesystem::path& first_file_of(const Camera* camera) {
  return camera->footage->parts.front().path;
}

bool were_filmed_at_once(const LikeNamed& cameras) {
  std::vector<std::pair<double, double>> spans_s;
  for (const Camera* camera : cameras) {
    for (const FootagePart& part : camera->footage->parts) {
      if (part.starts_at)
        spans_s.emplace_back(part.starts_at->since_1970_s,
                             part.starts_at->since_1970_s + duration_s_of(part) / 2);
    }
  }
  std::ranges::sort(spans_s);
  return std::ranges::adjacent_find(spans_s, [](const auto& earlier, const auto& later) {
           return later.first < earlier.second;
         }) != spans_s.end();
}

bool may_be_one_camera(const LikeNamed& cameras) {
  std::set<std::filesystem::path> names;
  for (const Camera* camera : cameras) names.insert(first_file_of(camera).filename());
  const auto has_pairs = [](const Camera* camera) { return !camera->calibration.pairs.empty(); };
  return names.size() == cameras.size() && std::ranges::count_if(cameras, has_pairs) < 2 &&
         !were_filmed_at_once(cameras);
}

// Returns whether it has warned. `numbers` matches the words in which the paths may differ.
bool warn_if_many(const std::vector<Camera>& cameras, const std::regex& numbers,
                  std::size_t least_count, const Monitor& monitor) {
  std::map<std::string, LikeNamed> by_form;
  for (const Camera& camera : cameras) {
    if (camera.footage)
      by_form[std::regex_replace(first_file_of(&camera).string(), numbers, "#")].push_back(&camera);
  }
  bool has_warned = false;
  for (const auto& form : by_form) {
    const LikeNamed& alike = form.second;
    if (alike.size() < least_count || !may_be_one_camera(alike)) continue;
    monitor.warn(WarningCode::like_named_cameras, first_file_of(alike.front()), alike.size(),
                 first_file_of(alike.back()).filename());
    has_warned = true;
  }
  return has_warned;
}

}  // namespace

void warn_of_like_names(const std::vector<Camera>& cameras, const Monitor& monitor) {
  // Cameras are numbered too, but with few digits, and a site seldom has so many.
  static const std::regex kLongNumbers(R"([0-9A-Za-z]*\d{4}[0-9A-Za-z]*|(\d\d[-.:]){2,}\d\d)");
  static const std::regex kAnyNumbers(R"(\d+)");
  if (!warn_if_many(cameras, kLongNumbers, 4, monitor))
    warn_if_many(cameras, kAnyNumbers, 20, monitor);
}

}  // namespace floortrace
