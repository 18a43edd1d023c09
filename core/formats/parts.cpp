#include "core/formats/parts.h"

#include <algorithm>
#include <future>
#include <map>

#include "core/base/files.h"
#include "core/base/warning_codes.h"
#include "core/base/worker_pool.h"
#include "core/formats/photo_times.h"
#include "core/formats/repeated_hour.h"
#include "core/scene/part_layout.h"
#include "core/video/fingerprint.h"
#include "core/video/image_folder.h"
#include "core/video/index.h"
#include "core/video/repeats.h"

namespace floortrace {
namespace {

using KnownParts = std::map<std::string, const FootagePart*>;

KnownParts parts_by_fingerprint(const Scene& scene) {
  KnownParts known;
  for (const Camera& camera : scene.cameras) {
    if (!camera.footage) continue;
    for (const FootagePart& part : camera.footage->parts) {
      if (!part.is_provisional) known[part.fingerprint] = &part;
    }
  }
  return known;
}

FootagePart part_of(const PartFile& file, const KnownParts& known, const Monitor& monitor) {
  const auto found = known.empty() ? known.end() : known.find(fingerprint_of(file.path));
  FootagePart part = found == known.end() ? index_part(file.path, monitor) : *found->second;
  part.path = full_path(file.path);
  part.starts_at = file.name.start;
  part.overlapping_frames = 0;
  if (std::filesystem::is_directory(part.path)) {
    part.clock = clock_of_photos(list_images(part.path));
    if (part.clock) part.starts_at = std::exchange(part.clock->started_at, std::nullopt);
  }
  // A name that states its zone tells UTC better than metadata does.
  if (part.starts_at && part.starts_at->zone_min) {
    part.created_at = {part.starts_at->since_1970_s - 60 * *part.starts_at->zone_min, true};
    part.starts_at->zone_min.reset();
  }
  return part;
}

// Metadata is believed only if it gives each recording a time of its own: programs that copy or
// convert a video write their own time there. Later chapters follow their first, whatever they say.
void start_by_metadata(std::vector<FootagePart>& parts) {
  std::vector<std::vector<FootagePart>> recordings;
  PartName before;
  for (const FootagePart& part : parts) {
    if (part.starts_at) return;
    const PartName name = read_part_name(part.path);
    const bool goes_on = name.chapter && name.series == before.series;
    if (!goes_on && !part.created_at) return;
    if (!goes_on) recordings.emplace_back();
    recordings.back().emplace_back(part).starts_at = goes_on ? std::nullopt : part.created_at;
    before = name;
  }
  std::ranges::stable_sort(recordings, {}, [](const std::vector<FootagePart>& chapters) {
    return chapters.front().created_at.value().since_1970_s;
  });
  std::vector<FootagePart> timed;
  for (std::vector<FootagePart>& chapters : recordings)
    std::ranges::move(chapters, std::back_inserter(timed));
  if (recordings.size() > 1 && lay_out(timed).misplaced.empty()) parts = std::move(timed);
}

void warn_of_parts(const Footage& footage, const PartLayout& layout, const Monitor& monitor) {
  const FootagePart* before = nullptr;
  PartName earlier;
  for (const FootagePart& part : footage.parts) {
    for (const Warning& flaw : part.flaws) monitor.warn(flaw);
    if (before != nullptr && part.size != before->size)
      monitor.warn(WarningCode::size_changes_between_parts, part.path, before->size.width,
                   before->size.height, part.size.width, part.size.height);
    const PartName name = read_part_name(part.path);
    if (name.chapter && name.series == earlier.series && name.chapter > earlier.chapter.value() + 1)
      monitor.warn(WarningCode::missing_chapter, part.path);
    before = &part;
    earlier = name;
  }
  if (layout.misplaced.empty()) return;
  const FootagePart& first = footage.parts[layout.misplaced.front()];
  Warning warning(WarningCode::misplaced_part, first.path, layout.misplaced.size());
  if (!first.clock) warning.remedy = Warning::Remedy::other_frame_rate;
  monitor.warn(warning);
}

void warn_of_repeats(const Camera& camera, const Monitor& monitor) {
  // Footage converted from 25 to 30 frames a second repeats one frame in six.
  constexpr double kLargeShare = 0.13;
  double share = 0;
  try {
    share = repeated_share(camera.footage, camera.clock.rate_hz, monitor);
  } catch (const FileError&) {
    return;  // A picture that cannot be read is named when it is needed.
  }
  if (share < kLargeShare) return;
  monitor.warn(WarningCode::repeated_frames, camera.name, 100 * share,
               (1 - share) * camera.clock.rate_hz);
}

void note_clock_changes(const Camera& camera, const Monitor& monitor) {
  const std::vector<FootagePart>& parts = camera.footage->parts;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const double change_s = clock_change_s(parts[i - 1], parts[i]);
    if (change_s == 0) continue;
    const std::string file = parts[i].path.filename().string();
    monitor.notice(change_s > 0 ? worded("camera {}: its clock went forward to summer time before "
                                         "{}, which makes no pause",
                                         camera.name, file)
                                : worded("camera {}: its clock went back from summer time before "
                                         "{}; the parts are in the order of their filming",
                                         camera.name, file));
  }
}

}  // namespace

std::vector<FootagePart> index_parts(const std::vector<PartFile>& files, const Scene& known,
                                     const Monitor& monitor) {
  const KnownParts known_parts = parts_by_fingerprint(known);
  if (files.size() == 1) return {part_of(files.front(), known_parts, monitor)};
  const Monitor only_stopping{.should_stop = monitor.should_stop};
  WorkerPool pool(thread_count(0));
  std::vector<std::future<FootagePart>> indexing;
  indexing.reserve(files.size());
  for (const PartFile& file : files)
    indexing.push_back(pool.submit([&] { return part_of(file, known_parts, only_stopping); }));
  std::vector<FootagePart> parts;
  std::vector<FileError> failures;
  for (std::size_t i = 0; i < files.size(); ++i) {
    monitor.report({Stage::read, files[i].path.filename().string(),
                    static_cast<double>(i) / static_cast<double>(files.size())});
    try {
      parts.push_back(indexing[i].get());
    } catch (const FileError& error) {
      failures.push_back(error);
    }
  }
  if (parts.empty()) throw FileError(failures.front());
  for (const FileError& failure : failures) monitor.warn(WarningCode::passed_over, failure.what());
  order_repeated_hour(parts);
  return parts;
}

std::vector<std::vector<FootagePart>> separate_simultaneous(std::vector<FootagePart> parts) {
  std::vector<std::vector<FootagePart>> series;
  for (FootagePart& part : parts) {
    const auto can_follow = [&part](const std::vector<FootagePart>& earlier) {
      const FootagePart& last = earlier.back();
      if (!part.starts_at || !last.starts_at) return true;
      const double after_s =
          part.starts_at->since_1970_s - last.starts_at->since_1970_s - clock_change_s(last, part);
      return after_s > 0 && 2 * after_s >= duration_s_of(last) - part.starts_at->precision_s;
    };
    const auto own = std::ranges::find_if(series, can_follow);
    (own == series.end() ? series.emplace_back() : *own).push_back(std::move(part));
  }
  return series;
}

void take_parts(Camera& camera, std::vector<FootagePart> parts, const Monitor& monitor) {
  start_by_metadata(parts);
  mark_overlaps(parts);
  camera.footage = std::make_shared<const Footage>(std::move(parts));
  const Footage& footage = *camera.footage;
  const PartLayout layout = lay_out(footage.parts);
  camera.clock = layout.clock;
  camera.size = footage.size;
  warn_of_parts(footage, layout, monitor);
  warn_of_repeats(camera, monitor);
  if (const PictureSize stored = camera.stored_size(); footage.size.width == 2 * stored.width)
    monitor.notice(
        worded("camera {}: its picture of {} x {} is taken to be stored at half its width. imWidth "
               "and imHeight in a seqinfo.ini overrule that",
               camera.name, stored.width, stored.height));
  if (footage.parts.size() == 1) return;
  monitor.notice(worded("camera {} is made of {} parts, from {} to {}; pauses: {}", camera.name,
                        footage.parts.size(), footage.parts.front().path.filename().string(),
                        footage.parts.back().path.filename().string(), camera.clock.pause_count()));
  note_clock_changes(camera, monitor);
  int twice = 0;
  for (const FootagePart& part : footage.parts) twice += part.overlapping_frames;
  if (twice > 0)
    monitor.notice(
        worded("camera {}: by their names its parts overlap; frames that are left out for that: {}",
               camera.name, twice));
}

}  // namespace floortrace
