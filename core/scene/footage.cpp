#include "core/scene/footage.h"

#include <algorithm>
#include <cmath>

#include "core/base/digest.h"

namespace floortrace {

Box Pane::area_in(PictureSize picture) const {
  const double left = std::round(shares.left * picture.width);
  const double top = std::round(shares.top * picture.height);
  return {left, top, std::round(shares.right() * picture.width) - left,
          std::round(shares.bottom() * picture.height) - top};
}

PictureSize Pane::size_in(PictureSize picture) const {
  const Box area = area_in(picture);
  return {static_cast<int>(area.width), static_cast<int>(area.height)};
}

Footage::Footage(std::vector<FootagePart> all, const Pane& own_pane)
    : parts(std::move(all)), pane(own_pane), size(pane.size_in(parts.front().size)) {
  Digest digest;
  for (const FootagePart& part : parts) {
    first_frames.push_back(frame_count);
    frame_count += part.used_frames();
    digest.add(joined(part.fingerprint, part.used_frames()));
  }
  fingerprint = parts.size() == 1 ? parts.front().fingerprint : digest.finish();
  if (!pane.is_whole())
    fingerprint += " pane " + joined(pane.shares.left, pane.shares.top, size.width, size.height);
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
