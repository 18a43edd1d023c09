#include "core/pipeline/lookless.h"

namespace floortrace {

Result without_looks(const Result& found) {
  Result blank = found;
  // Whether a scrap counts as a person depends on whether the run went by looks, and on whether the
  // scrap showed one. So those two facts stay, as a forgotten model and as empty samples.
  for (Tracklet& tracklet : blank.tracklets) {
    if (!found.model) tracklet.look_samples = {};
    for (LookSample& sample : tracklet.look_samples.edit()) sample.look = {};
  }
  if (found.model) {
    SiteModel model = *found.model;
    model.looks = model.looks.axes.empty() ? LookModel() : LookModel::forgotten();
    blank.model = std::make_shared<const SiteModel>(std::move(model));
  }
  return blank;
}

}  // namespace floortrace
