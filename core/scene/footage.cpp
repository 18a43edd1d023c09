#include "core/scene/footage.h"

#include <algorithm>

#include "core/base/digest.h"

namespace floortrace {

Footage::Footage(std::vector<FootagePart> all) : parts(std::move(all)), size(parts.front().size) {
  Digest digest;
  for (const FootagePart& part : parts) {
    first_frames.push_back(frame_count);
    frame_count += part.used_frames();
    digest.add(joined(part.fingerprint, part.used_frames()));
  }
  fingerprint = parts.size() == 1 ? parts.front().fingerprint : digest.finish();
}

std::size_t Footage::part_at(int frame) const {
  return std::upper_bound(first_frames.begin() + 1, first_frames.end(), frame) -
         first_frames.begin() - 1;
}

int Footage::keyframe_before(int frame) const {
  const std::size_t place = part_at(frame);
  const std::vector<Keyframe>& keys = parts[place].keyframes;
  if (keys.empty()) return frame;
  const auto after =
      std::ranges::upper_bound(keys, frame - first_frames[place], {}, &Keyframe::frame);
  return first_frames[place] + (after == keys.begin() ? 0 : (after - 1)->frame);
}

}  // namespace floortrace
