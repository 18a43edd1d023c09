#include "core/papers/look_cues.h"

#include <algorithm>
#include <deque>

#include "core/papers/fused_feature.h"

namespace floortrace {
namespace {

class FusedCue : public LookCue {
 public:
  explicit FusedCue(const AppearanceModel& appearance) : appearance_(appearance) {}

  double log_ratio(const Detection& detection, const Look& look) const override {
    return appearance_.log_ratio(feature_.distance_to(detection, look));
  }
  void update(const Detection& detection, const Look& look) override {
    feature_.add(detection, look);
  }

 private:
  const AppearanceModel& appearance_;
  FusedFeature feature_;
};

class GalleryCue : public LookCue {
 public:
  explicit GalleryCue(const AppearanceModel& appearance) : appearance_(appearance) {}

  double log_ratio(const Detection& /*detection*/, const Look& look) const override {
    if (gallery_.empty()) return 0;
    const auto apart = [&look](const Look& each) { return look_distance(each, look); };
    return appearance_.log_ratio(apart(*std::ranges::min_element(gallery_, {}, apart)));
  }
  void update(const Detection& /*detection*/, const Look& look) override {
    constexpr std::size_t kGallerySize = 100;
    if (gallery_.size() == kGallerySize) gallery_.pop_front();
    gallery_.push_back(look);
  }

 private:
  const AppearanceModel& appearance_;
  std::deque<Look> gallery_;
};

}  // namespace

decltype(Cues::look) fused_cue(const AppearanceModel& appearance) {
  return [&appearance] { return std::make_unique<FusedCue>(appearance); };
}

decltype(Cues::look) gallery_cue(const AppearanceModel& appearance) {
  return [&appearance] { return std::make_unique<GalleryCue>(appearance); };
}

}  // namespace floortrace
