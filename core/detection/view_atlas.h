#pragma once

#include <optional>
#include <vector>

#include "core/detection/backdrop.h"

namespace floortrace {

// Where a frame looks. A chart is a set of views that are known to overlap; frames of different
// charts cannot be compared.
struct Bearing {
  int chart = 0;
  ViewMap chart_from_frame = ViewMap::eye();
};

// Remembers the views that one camera has shown, and finds each new frame among them. Frames are
// matched with remembered views and not with each other, so errors do not add up, and a view is
// known again however the camera comes back to it. Its memory is bounded.
class ViewAtlas {
 public:
  explicit ViewAtlas(PictureSize picture) : picture_(picture) {}

  // Call it for frames in order. Unless the camera `may_have_moved`, a frame that matches nothing
  // shows the same view in another light.
  Bearing place(const Backdrop& now, bool may_have_moved);

  // The bearing in the largest chart that its own has since turned out to be a part of.
  Bearing settled(Bearing bearing) const;
  // Whether the camera has dwelt on any view of a settled chart.
  bool has_dwelt_in(int chart) const { return charts_[chart].has_dwelt; }

 private:
  struct Chart {
    std::optional<Bearing> in_larger;
    bool has_dwelt = false;
  };
  struct View {
    Backdrop backdrop;
    Bearing bearing;
    int dwelt_frames = 0;
    int used_at = 0;
  };
  struct Sighting {
    Bearing bearing;
    View* view = nullptr;  // The one that it matches well, if any.
  };
  // Two frames in a row that showed one view.
  struct Step {
    Backdrop before;
    Backdrop after;
    ViewMap after_from_before;
  };

  double apart(const Bearing& a, const Bearing& b) const;
  std::optional<Sighting> find_near(const Backdrop& now, const Bearing& guess);
  std::optional<Sighting> follow(const Backdrop& now, bool may_have_moved);
  std::optional<Bearing> recognise(const Backdrop& now, const View* own) const;
  View& remember(const Backdrop& now, const Bearing& bearing);
  void dwell_on(View& view);
  Bearing new_chart();

  PictureSize picture_;
  std::vector<Chart> charts_;
  std::vector<View> views_;
  int frames_ = 0;
  std::optional<Backdrop> previous_;  // The last frame that was not blank.
  Bearing bearing_;                   // Of that frame.
  std::optional<Step> last_step_;
};

}  // namespace floortrace
