#include "core/pipeline/lookless.h"

#include "core/pipeline/stages.h"
#include "core/review/revision.h"

namespace floortrace {

Result without_looks(const Result& found, const Scene& scene, const AssemblyOptions& assembly) {
  Result blank = found;
  // Looks have decided where the other pieces of a corrected person belong, so that is kept.
  if (belongs_to(found, scene)) {
    blank.kept_solutions = {};
    const Revision shown = revise(found, scene, assembly);
    for (const std::shared_ptr<const Amendment>& amendment : shown.amendments)
      blank.kept_solutions.push_back({amendment->scope.key(), amendment->solution});
  }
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
