#include "ui/review/evidence_plots.h"

#include <algorithm>

#include "core/analysis/speed.h"
#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/widgets/plot.h"

namespace floortrace::ui {
namespace {

constexpr std::size_t kMostRivals = 4;

// The pieces of the tracklet as it was before cleaving, in order.
std::vector<TrackletId> pieces_around(TrackletId piece, const Result& result) {
  const auto cut_at = [&](TrackletId Cut::*side, TrackletId id) {
    return std::ranges::find(result.cuts, id, side);
  };
  for (auto cut = cut_at(&Cut::after, piece); cut != result.cuts.end();
       cut = cut_at(&Cut::after, piece))
    piece = cut->before;
  std::vector<TrackletId> pieces{piece};
  for (auto cut = cut_at(&Cut::before, piece); cut != result.cuts.end();
       cut = cut_at(&Cut::before, cut->after))
    pieces.push_back(cut->after);
  return pieces;
}

struct Rivalry {
  std::vector<TrackletId> earlier;
  std::vector<TrackletId> later;
};

// Grows from the tracklets given to those that compete with them, likeliest first.
void add_rivals(Rivalry& rivalry, const std::vector<Link>& weighed) {
  const auto add = [](std::vector<TrackletId>& side, TrackletId id) {
    if (side.size() < kMostRivals && std::ranges::count(side, id) == 0) side.push_back(id);
  };
  for (int round = 0; round < 2; ++round) {
    const Rivalry before = rivalry;
    std::vector<Link> touching;
    std::ranges::copy_if(weighed, std::back_inserter(touching), [&](const Link& link) {
      return std::ranges::count(before.earlier, link.from) +
                 std::ranges::count(before.later, link.to) >
             0;
    });
    std::ranges::stable_sort(touching, std::greater(),
                             [](const Link& link) { return link.evidence.log_odds; });
    for (const Link& link : touching) {
      if (std::ranges::count(before.earlier, link.from) > 0) add(rivalry.later, link.to);
      if (std::ranges::count(before.later, link.to) > 0) add(rivalry.earlier, link.from);
    }
  }
}

}  // namespace

EvidencePlots::EvidencePlots(ReviewModel& model, QWidget* parent)
    : QTabWidget(parent),
      model_(model),
      speed_(new Plot(tr("Speed"))),
      purity_(new Plot(tr("Same person"))),
      candidates_(new Plot(tr("Candidates"))) {
  setAccessibleName(tr("Plots"));
  for (Plot* plot : {speed_, purity_, candidates_}) {
    addTab(plot, plot->accessibleName());
    connect(plot, &Plot::clicked_at, &model.document().playback(), &Playback::go_to_time);
  }
  setTabToolTip(indexOf(purity_),
                tr("The chance, along a tracklet, that it stays with one person"));
  setTabToolTip(indexOf(candidates_), tr("The chance that an earlier tracklet (left) and a later "
                                         "one (below) are one person; ticked ones were linked"));
  connect(&model, &ReviewModel::selection_changed, this, &EvidencePlots::refresh);
  connect(&model.document().playback(), &Playback::moved, this, &EvidencePlots::show_playhead);
  refresh();
}

void EvidencePlots::show_playhead() {
  for (Plot* plot : {speed_, purity_}) plot->set_playhead(model_.document().playback().time_s());
}

void EvidencePlots::refresh() {
  const Selection& selection = model_.selection();
  const Person* person = model_.person(selection.person);
  if (person == nullptr) {
    speed_->show_message(tr("Select a person to see their speed."));
    purity_->show_message(tr("Select a tracklet or a cut."));
    candidates_->show_message(tr("Select a tracklet or a link."));
    return;
  }
  const TrackletId tracklet =
      selection.tracklet.value_or(std::ranges::max(person->tracklets, {}, [this](TrackletId id) {
        return model_.result().tracklet(id).detections.size();
      }));
  draw_speed(*person);
  draw_purity(tracklet);
  draw_candidates(tracklet);
  show_playhead();
  if (selection.mark)
    setCurrentWidget(model_.marks()[*selection.mark].kind == Mark::Kind::cut ? purity_
                                                                             : candidates_);
}

void EvidencePlots::draw_speed(const Person& person) {
  constexpr double kBriskMps = 2;
  const SceneClock& clock = model_.result().clock;
  const std::vector<PathPoint>& path = person.path;
  const std::vector<std::optional<double>> speeds = speeds_of(path, clock);
  Plot::Curve curve{.colour = colour_of(person.id)};
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i > 0 && path[i].tick > path[i - 1].tick + 1) {
      curve.x << clock.time_of(path[i].tick - 1);
      curve.y << NAN;
    }
    curve.x << clock.time_of(path[i].tick);
    curve.y << speeds[i].value_or(NAN);
  }
  if (path.size() < 2) {
    speed_->show_message(tr("This person has no path on the floor."));
  } else {
    speed_->show_curves({curve}, tr("Time (s)"), tr("Speed (m/s)"), kBriskMps);
  }
}

void EvidencePlots::draw_purity(TrackletId tracklet) {
  // Before cleaving is shown there are no cuts, but the curve is the same.
  const Result& result =
      model_.stage() == Stage::fill ? model_.result() : *model_.document().found();
  const FrameClock& clock =
      model_.document().scene().camera(result.tracklet(tracklet).camera).clock;
  const std::vector<TrackletId> pieces = pieces_around(tracklet, result);
  Plot::Curve curve{.colour = kAccent, .has_dots = true};
  for (const TrackletId id : pieces) {
    for (const Purity& step : result.tracklet(id).purity) {
      curve.x << clock.time_of(step.frame);
      curve.y << step.probability;
    }
  }
  if (curve.x.isEmpty()) {
    purity_->show_message(
        tr("No step of this tracklet was in doubt,\nand it has too few looks to compare."));
    return;
  }
  const Plot::Curve extent{{model_.span_of(result.tracklet(pieces.front())).first,
                            model_.span_of(result.tracklet(pieces.back())).second},
                           {1, 1},
                           Qt::transparent};
  purity_->show_curves({extent, curve}, tr("Time (s)"), tr("Chance"), 1);
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    purity_->add_rule(model_.span_of(result.tracklet(pieces[i])).first,
                      pieces[i] == tracklet ? tr("cut") : QString(), kAlarm);
  }
}

QString EvidencePlots::name_of(TrackletId tracklet, bool by_its_end) const {
  const Tracklet& own = model_.result().tracklet(tracklet);
  const std::optional<PersonId> person = model_.owner(tracklet);
  const QString camera = fontMetrics().elidedText(
      text_of(model_.document().scene().camera(own.camera).name), Qt::ElideMiddle, 50);
  const QString who = person ? tr("%1 in %2").arg(number_of(*person)).arg(camera) : camera;
  const auto [start_s, end_s] = model_.span_of(own);
  return by_its_end ? tr("%1, %2").arg(who, clock_text(end_s, 0))
                    : who + '\n' + clock_text(start_s, 0);
}

void EvidencePlots::draw_candidates(TrackletId tracklet) {
  const Result& result = model_.result();
  const std::optional<int> index = model_.selection().mark;
  const Mark* mark = index ? &model_.marks()[*index] : nullptr;
  const bool of_overlaps = mark != nullptr && mark->kind == Mark::Kind::overlap;
  std::vector<Link> weighed;
  for (const std::vector<Link>* links : {&result.links, &result.passed_over}) {
    std::ranges::copy_if(*links, std::back_inserter(weighed), [&](const Link& link) {
      return (link.kind == LinkKind::overlap) == of_overlaps;
    });
  }

  Rivalry rivalry =
      mark == nullptr ? Rivalry{{tracklet}, {}} : Rivalry{{mark->a.tracklet}, {mark->b.tracklet}};
  add_rivals(rivalry, weighed);

  std::vector<Plot::Cell> cells;
  for (const Link& link : weighed) {
    const auto row =
        static_cast<int>(std::ranges::find(rivalry.earlier, link.from) - rivalry.earlier.begin());
    const auto column =
        static_cast<int>(std::ranges::find(rivalry.later, link.to) - rivalry.later.begin());
    if (row == std::ssize(rivalry.earlier) || column == std::ssize(rivalry.later)) continue;
    const bool is_made = std::ranges::any_of(result.links, [&](const Link& made) {
      return made.from == link.from && made.to == link.to;
    });
    cells.push_back({row, column, probability_of(link.evidence.log_odds), is_made,
                     mark != nullptr && row == 0 && column == 0});
  }
  if (cells.empty()) {
    candidates_->show_message(tr("Nothing came near enough\nto continue this tracklet."));
    return;
  }
  QStringList rows;
  QStringList columns;
  for (const TrackletId id : rivalry.earlier) rows << name_of(id, true);
  for (const TrackletId id : rivalry.later) columns << name_of(id, false);
  candidates_->show_matrix(rows, columns, cells);
}

}  // namespace floortrace::ui
