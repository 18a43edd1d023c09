#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/base/warning.h"
#include "core/scene/clock.h"
#include "core/scene/geometry.h"

namespace floortrace {

// A frame that decoding can start from.
struct Keyframe {
  int frame = 0;
  // What to ask the container for: a stamp in the stream's time base, or a byte's position.
  std::int64_t seek_target = 0;
  std::uint32_t checksum = 0;  // Of its pixels; used where the index has no stamps.
  bool operator==(const Keyframe&) const = default;
};

// A video file or an image folder, with the index that makes a frame's number mean one picture to
// the pipeline and the window alike. Its frames count from its own first.
struct FootagePart {
  std::filesystem::path path;
  // A digest of the content, so that caches survive a move and notice a change.
  std::string fingerprint;
  // Upright, with square pixels.
  PictureSize size;
  int frame_count = 0;
  // Each frame's presentation stamp, rising. Empty where the container's cannot be trusted.
  std::vector<std::int64_t> stamps;
  std::vector<Keyframe> keyframes;

  bool seeks_by_byte = false;
  // Upright, with the pixels as the file has them.
  PictureSize stored_size;
  // None where nothing tells the rate, as for an image folder.
  std::optional<FrameClock> clock;
  std::optional<TimeOfDay> created_at;  // From the file's metadata.
  std::vector<Warning> flaws;
  // Whether to index the file again when it is next read, as for a flawed one, which may keep its
  // fingerprint when it is repaired.
  bool is_provisional = false;

  // When it starts among a camera's other parts; none if it just follows the one before.
  std::optional<TimeOfDay> starts_at;
  // How many frames at its end are not used, since the next part has them too.
  int overlapping_frames = 0;

  int used_frames() const { return frame_count - overlapping_frames; }
  bool operator==(const FootagePart&) const = default;
};

// The part of a picture that one view fills, in shares of its width and height. A camera with two
// lenses, or a recorder's split screen, puts several views in one picture.
struct Pane {
  Box shares{0, 0, 1, 1};

  bool is_whole() const { return *this == Pane(); }
  // In whole pixels.
  Box area_in(PictureSize picture) const;
  PictureSize size_in(PictureSize picture) const;
  bool operator==(const Pane&) const = default;
};

// One camera's recording. Frames are numbered on through the parts.
struct Footage {
  // `all` are in order of time; there is at least one.
  explicit Footage(std::vector<FootagePart> all, const Pane& own_pane = {});

  // The index in `parts` of the part that holds a frame.
  std::size_t part_at(int frame) const;
  // The last keyframe that is not after `frame`, or else the first frame of its part. In an image
  // folder it is `frame` itself.
  int keyframe_before(int frame) const;

  std::vector<FootagePart> parts;
  std::vector<int> first_frames;  // Of each part.
  std::string fingerprint;
  Pane pane;
  PictureSize size;  // That of the pane in the first part.
  int frame_count = 0;
  // Clockwise, for tracking a camera that hangs on its side. It is never stored.
  int quarter_turns = 0;
  bool operator==(const Footage&) const = default;
};

}  // namespace floortrace
