#include "ui/export/account.h"

#include <QLocale>

#include "core/projection/diagnosis.h"
#include "core/review/questions.h"
#include "ui/convert.h"

namespace floortrace::ui {

QList<QStringList> Account::of_run(const Revision& revision, const Scene& scene,
                                   const Measures& measures, const Monitor& monitor) {
  const Provenance& made = revision.result.provenance;
  const auto listed = [](const std::vector<std::string>& names) {
    QStringList texts;
    for (const std::string& name : names) texts << text_of(name);
    return texts.isEmpty() ? tr("None") : texts.join('\n');
  };
  QList<QStringList> rows{{tr("What"), tr("Value")}};

  std::vector<std::string> options;
  options.reserve(made.options.size());
  for (const auto& [key, value] : made.options)
    options.emplace_back(key).append(" = ").append(value);
  rows << QStringList{tr("Tracked with"), "Floortrace " + text_of(made.version)}
       << QStringList{tr("Method"), text_of(made.method)}
       << QStringList{tr("Pretrained models"), listed(made.models)}
       << QStringList{tr("The papers' networks"), listed(made.networks)}
       << QStringList{tr("Changed options"), listed(options)};
  const QLocale locale;
  auto edits = std::ranges::count_if(scene.corrections, [](const Correction& each) {
    return !each.part_of && each.fact != Fact::unsure && each.fact != Fact::named &&
           each.fact != Fact::of_kind;
  });
  for (const Gauge& each : scene.gauges) edits += std::ssize(each.verdicts);
  const std::vector<Question> open = open_questions(revision, scene, monitor).questions;
  const auto doubtful = std::ranges::count_if(
      open, [](const Question& each) { return each.chance >= kDoubtfulChance; });
  return rows << QStringList{tr("Corrections and answers"), locale.toString(edits)}
              << QStringList{tr("Open questions"),
                             tr("%L1, of which %L2 have at least a 10% chance of being a mistake")
                                 .arg(open.size())
                                 .arg(doubtful)}
              << QStringList{tr("Positions between measured frames"),
                             tr("%L1%").arg(100 * measures.interpolated_share, 0, 'f', 1)}
              << QStringList{tr("Positions filled in"),
                             tr("%L1%").arg(100 * measures.filled_share, 0, 'f', 1)}
              << QStringList{
                     tr("Seen only outside the area, and not counted"),
                     locale.toString(std::ssize(revision.result.people) -
                                     static_cast<qsizetype>(count_people(revision.result, scene)))};
}

QList<QStringList> Account::of_cameras(const Scene& scene, const Monitor& monitor) {
  const QLocale locale;
  QList<QStringList> rows{
      {tr("Camera"), tr("Frames/s"), tr("Point pairs"), tr("Calibration error (m)")}};
  for (const Camera& camera : scene.cameras) {
    QString error = tr("Not on the floor");
    if (camera.is_calibrated()) {
      const std::optional<double> error_m =
          diagnose(camera.calibration, {}, monitor).typical_error_m();
      error = error_m ? locale.toString(*error_m, 'f', 3) : tr("Too few pairs to tell");
      if (camera.is_approximate()) error = tr("Unknown: placed by people's height");
      // Its pairs were computed from one projection, and so always agree.
      if (camera.calibration.origin == Calibration::Origin::neighbour)
        error = tr("Unknown: placed by people whom other cameras see");
    }
    rows << QStringList{
        text_of(camera.name), locale.toString(camera.clock.rate_hz, 'g', 5),
        locale.toString(std::ranges::count(without_wrong_pairs(camera.calibration).pairs, true,
                                           &PointPair::enabled)),
        error};
  }
  return rows;
}

}  // namespace floortrace::ui
