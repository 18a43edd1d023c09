#include "ui/results/crossings_dialog.h"

#include <QComboBox>
#include <QShortcut>

#include "core/analysis/kinds.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/gauges.h"
#include "ui/painting/people.h"
#include "ui/painting/shapes.h"
#include "ui/results/figures.h"
#include "ui/views/camera_view.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/row_list.h"

namespace floortrace::ui {

QString CrossingsDialog::obstacle_to(const WatchedLine& line, const Scene& /*scene*/) {
  return line.cameras.empty() || line.recorded.spans().empty() ? tr("No camera sees this line.")
                                                               : QString();
}

CrossingsDialog::CrossingsDialog(Document& document, WatchedLine line, QWidget* parent)
    : LineDialog(document, std::move(line), parent),
      list_(new RowList(
          tr("Crossings"),
          [this](int row) {
            const Crossing& crossing = crossings_.at(row);
            const bool is_rejected = crossing.status == Crossing::Status::rejected;
            return RowList::Row{
                is_rejected ? icon("close", kAlarm)
                            : icon(crossing.status == Crossing::Status::added ? "add" : "person"),
                text_of_row(crossing)};
          })),
      totals_(heading({})),
      kind_(new QComboBox) {
  setWindowTitle(tr("Crossings of %1").arg(text_of(gauge().name)));
  view_->add_layer(
      [this](QPainter& painter, const QTransform& view) { paint_people(painter, view); });
  kind_->setAccessibleName(tr("Kind to add"));
  kind_->setToolTip(tr("The kind of those whom you add"));
  kind_->setFocusPolicy(Qt::NoFocus);
  for (const std::string& kind : known_kinds(*line_.result))
    kind_->addItem(kind_name(kind), text_of(kind));
  kind_->setCurrentIndex(kind_->findData(text_of(kWalker)));
  QLayout* keys = row(
      {key_button(tr("Reject or Restore"), {Qt::Key_Delete, Qt::Key_X},
                  [this] { reject_or_restore(); }),
       key_button(tr("Play On"), {Qt::Key_Return, Qt::Key_Enter}, [this] { play_on(); }),
       key_button(tr("Add %1").arg(direction_title(true)), {Qt::Key_1}, [this] { add(true); }),
       key_button(tr("Add %1").arg(direction_title(false)), {Qt::Key_2}, [this] { add(false); }),
       kind_, kStretch, key_button(tr("Close"), {Qt::Key_Escape}, [this] { accept(); })});
  QLabel* hint =
      quiet_label(tr("Up and Down choose a crossing. Play On lets the video run, so that you can "
                     "add those who cross without a ring. Left and Right step."),
                  true);
  setLayout(column({totals_,
                    {splitter("crossings", Qt::Horizontal, {{list_, 27}, {player_, 73}}), 1},
                    hint,
                    keys},
                   10));
  for (const int ticks : {-1, 1}) {
    new QShortcut(ticks < 0 ? Qt::Key_Left : Qt::Key_Right, this, [this, ticks] {
      repeating_.stop();
      playback_.step(ticks);
    });
  }

  // A moment's rest shows where the loop ends.
  repeating_.setSingleShot(true);
  repeating_.setInterval(400);
  connect(&repeating_, &QTimer::timeout, this, [this] { watch(list_->current_row()); });
  connect(&playback_, &Playback::playing_changed, &repeating_, [this](bool playing) {
    if (playing) repeating_.stop();
  });
  connect(this, &QDialog::finished, &repeating_, &QTimer::stop);
  connect(this, &LineDialog::played_out, this, [this] {
    if (is_looping_) repeating_.start();
  });
  connect(list_, &RowList::current_row_changed, this, &CrossingsDialog::watch);
  connect(&document, &Document::scene_changed, this, &CrossingsDialog::refresh);
  refresh();
  cue(line_.recorded.spans().front());
  if (!crossings_.empty()) list_->set_current_row(0);
  list_->setFocus();
}

QString CrossingsDialog::text_of_row(const Crossing& crossing) const {
  const Scene& scene = document_.scene();
  const QString when =
      Figures::instant(crossing.time_s, scene, scene.end_s() - scene.start_s() > kDayS / 2);
  QStringList words{direction_name(gauge(), crossing.is_forward)};
  if (crossing.kind != kWalker) words << kind_name(crossing.kind);
  words << (crossing.status == Crossing::Status::added
                ? tr("added")
                : tr("person %1").arg(number_of(crossing.person)));
  if (crossing.status == Crossing::Status::rejected) words << tr("rejected");
  return when + "   " + words.join(tr(", "));
}

// The list keeps its place, and the video is not disturbed.
void CrossingsDialog::refresh() {
  const int before = list_->current_row();
  const std::optional<Crossing> chosen =
      before < 0 ? std::nullopt : std::optional(crossings_[before]);
  crossings_ = with_verdicts(line_.found, gauge(), *line_.result, document_.scene());
  const QSignalBlocker quiet(list_);
  list_->renew(crossings_.size());
  const auto same = std::ranges::find_if(crossings_, [&](const Crossing& each) {
    return chosen && each.person == chosen->person && each.time_s == chosen->time_s;
  });
  list_->set_current_row(same != crossings_.end()
                             ? static_cast<int>(same - crossings_.begin())
                             : std::min(before, static_cast<int>(crossings_.size()) - 1));
  const auto count = [this](bool is_forward) {
    return Figures::count(std::ranges::count_if(crossings_, [=](const Crossing& each) {
      return each.is_forward == is_forward && each.status != Crossing::Status::rejected;
    }));
  };
  totals_->setText(sentence_of(
      tr("%1: %2, %3: %4")
          .arg(direction_title(true), count(true), direction_title(false), count(false))));
  view_->update();
}

void CrossingsDialog::watch(int row) {
  if (row < 0) return;
  constexpr double kEachWayS = 1;
  is_looping_ = true;
  cue({crossings_[row].time_s - kEachWayS, crossings_[row].time_s + kEachWayS});
  playback_.set_playing(true);
}

// Through the recording that the playhead is in or, from its end, through the next.
void CrossingsDialog::play_on() {
  const double now_s = playback_.time_s();
  const std::span<const TimeSpan> ahead =
      line_.recorded.spans_meeting({now_s + 2 * playback_.clock().time_of(1), HUGE_VAL});
  is_looping_ = false;
  cue(ahead.empty() ? line_.recorded.spans().front() : ahead.front());
  if (cued().holds(now_s) && !ahead.empty()) playback_.go_to_time(now_s);
  playback_.set_playing(true);
}

void CrossingsDialog::reject_or_restore() {
  const int row = list_->current_row();
  if (row < 0) return;
  const Crossing crossing = crossings_[row];
  if (crossing.status == Crossing::Status::found) {
    edit_line(tr("Reject a crossing"), [&](Gauge& line) {
      line.verdicts.push_back(rejection_of(crossing, *line_.result, document_.scene()));
    });
  } else {
    edit_line(tr("Withdraw a correction"), [&](Gauge& line) {
      line.verdicts.erase(line.verdicts.begin() + static_cast<std::ptrdiff_t>(crossing.verdict));
    });
  }
}

void CrossingsDialog::add(bool is_forward) {
  const std::optional<int> frame = view_->shown_frame();
  if (!frame) return;
  edit_line(tr("Add a crossing"), [&](Gauge& line) {
    line.verdicts.push_back(addition_at(*view_->camera(), *frame, is_forward,
                                        kind_->currentData().toString().toStdString(), crossings_));
  });
  // It becomes the chosen one, so that a slip is one key away.
  const auto added = std::ranges::find_if(crossings_, [this](const Crossing& each) {
    return each.status == Crossing::Status::added && each.verdict + 1 == gauge().verdicts.size();
  });
  const QSignalBlocker quiet(list_);
  list_->set_current_row(static_cast<int>(added - crossings_.begin()));
}

// All who are counted about now have a ring, and the chosen person also has a box.
void CrossingsDialog::paint_people(QPainter& painter, const QTransform& view) const {
  constexpr double kRingedS = 1;
  const Camera* camera = view_->camera();
  const std::optional<int> frame = view_->shown_frame();
  if (camera == nullptr || !frame) return;
  const double time_s = camera->clock.time_of(*frame);
  const int row = list_->current_row();
  for (auto each = std::ranges::lower_bound(crossings_, time_s - kRingedS, {}, &Crossing::time_s);
       each != crossings_.end() && each->time_s <= time_s + kRingedS; ++each) {
    const Person* person = line_.result->find(each->person);
    const CameraTrack* track = person == nullptr ? nullptr : person->track_in(camera->id);
    const TrackBox* box = track == nullptr ? nullptr : track->box_at(*frame);
    if (box == nullptr) continue;
    const bool is_chosen = is_looping_ && each - crossings_.begin() == row;
    if (is_chosen)
      paint_people_in_camera(painter, view, std::array{person}, *camera, *frame,
                             {.trail_s = 2, .selected = person->id});
    if (each->status == Crossing::Status::rejected) continue;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {round_pen(QColor(0, 0, 0, 160), 4), round_pen(kAsked, 2)}) {
      painter.setPen(pen);
      painter.drawEllipse(
          view.map(point_of(camera->sees_from_above() ? box->box.centre() : box->box.foot())), 11,
          7);
    }
  }
}

}  // namespace floortrace::ui
