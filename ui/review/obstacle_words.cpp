#include "ui/review/obstacle_words.h"

#include <QLocale>

#include "ui/convert.h"
#include "ui/painting/clock_text.h"

namespace floortrace::ui {

QString ObstacleWords::place_of(const Obstacle& obstacle, const Scene& scene) {
  const std::optional<Anchor>& place = obstacle.place;
  if (!place || !scene.holds(*place)) return {};
  return tr("in %1 at %2")
      .arg(ui::text_of(scene.camera(place->camera).name), clock_text(scene.time_of(*place)));
}

QString ObstacleWords::text_of(const Refusal& refusal, const Scene& scene) {
  using Cause = Obstacle::Cause;
  const QString place = place_of(refusal, scene);
  switch (refusal.cause) {
    case Cause::same_person:
      return tr("Not done: those two are one person already.");
    case Cause::nothing_to_cut:
      return tr(
          "Not done: there is no box on one side of the playhead. Move it to where the "
          "change should begin.");
    case Cause::too_brief:
      return tr("Not done: one part would be too brief to be a person. Remove it instead.");
    case Cause::contradiction:
      return place.isEmpty()
                 ? tr("Not done: it contradicts an earlier answer or correction.")
                 : tr("Not done: it contradicts an earlier answer or correction, %1.").arg(place);
    default:
      return refusal.way_out
                 ? tr("Not done: for %1 s the two have a box each, %2. Merging would drop the "
                      "shorter track's.")
                       .arg(QLocale().toString(std::max(0.1, refusal.doubled_s), 'f', 1), place)
                 : tr("Not done: one person would be in two places %1. Split or swap them there "
                      "first.")
                       .arg(place);
  }
}

QString ObstacleWords::text_of(const Remainder& remainder, const Scene& scene) {
  const QString place = place_of(remainder.obstacle, scene);
  const QString text =
      remainder.obstacle.cause == Obstacle::Cause::only_a_stretch
          ? tr("Both are person %1 now. Only that stretch was in question, so the rest stays "
               "person %2.")
      : place.isEmpty() || remainder.obstacle.earlier
          ? tr("Both are person %1 now. Earlier answers keep the rest apart, as person %2.")
          : tr("Both are person %1 now. The rest is person %2, who is seen at the same time, %3.");
  const QString numbered = text.arg(number_of(remainder.united)).arg(number_of(remainder.rest));
  return numbered.contains("%3") ? numbered.arg(place) : numbered;
}

QString ObstacleWords::way_out_of(const Refusal& refusal) {
  return refusal.earlier ? tr("Withdraw That and Go On") : tr("Merge and Drop the Doubled Boxes");
}

}  // namespace floortrace::ui
