#include "ui/shell/activity_bar.h"

#include <QAction>
#include <QProgressBar>
#include <array>

#include "ui/convert.h"
#include "ui/document/playback.h"
#include "ui/painting/clock_text.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

// No more exactly than a few seconds' trial can tell.
QString about(double seconds) {
  const double minutes = seconds / 60;
  if (minutes < 1) return ActivityBar::tr("This run will take under a minute.");
  if (minutes > 100)
    return ActivityBar::tr("This run will take about %L1 h.").arg(std::round(minutes / 30) / 2);
  const int step = minutes < 15 ? 1 : 5;
  return ActivityBar::tr("This run will take about %L1 min.").arg(step * qRound(minutes / step));
}

}  // namespace

ActivityBar::ActivityBar(QAction& cancel, QWidget* parent)
    : QWidget(parent),
      cancel_(cancel),
      expected_(plain_label()),
      label_(plain_label()),
      bar_(new QProgressBar) {
  bar_->setFixedWidth(170);
  bar_->setAccessibleName(tr("Progress"));
  QPushButton* stop = button("close", tr("Cancel"), [this] { cancel_.trigger(); });
  stop->setToolTip(cancel.toolTip());
  setLayout(row({kStretch, expected_, label_, bar_, stop}, 2));
  connect(&cancel, &QAction::triggered, this, [this] {
    if (!running_.empty()) running_.back()->cancel();
  });
  show_waiting();
}

void ActivityBar::follow(Job& job) {
  connect(&job, &Job::started, this, [this, &job] {
    std::erase(running_, &job);
    running_.push_back(&job);
    show_waiting();
  });
  connect(&job, &Job::progressed, this, [this, &job](const Progress& progress) {
    if (running_.back() == &job) show_progress(progress);
  });
  connect(&job, &Job::ended, this, [this, &job] { forget(&job); });
  connect(&job, &QObject::destroyed, this, &ActivityBar::forget);
}

void ActivityBar::forget(const QObject* job) {
  if (std::erase(running_, job) > 0) show_waiting();
}

void ActivityBar::show_waiting() {
  stage_.reset();
  expected_->clear();
  label_->setText(tr("Starting"));
  bar_->setRange(0, 0);
  cancel_.setEnabled(!running_.empty());
  setVisible(!running_.empty());
}

void ActivityBar::show_progress(const Progress& progress) {
  const std::array activities{tr("Reading"),
                              tr("Learning the projection"),
                              tr("Detecting people"),
                              tr("Describing people"),
                              tr("Making tracklets"),
                              tr("Cutting"),
                              tr("Re-connecting"),
                              tr("Deciding who is who"),
                              tr("Filling and smoothing"),
                              tr("Training"),
                              tr("Making the video"),
                              tr("Aligning"),
                              tr("Downloading"),
                              tr("Converting"),
                              tr("Measuring"),
                              tr("Cutting out people"),
                              tr("Choosing frames"),
                              tr("Timing a sample")};
  if (progress.expected_s > 0) expected_->setText(about(progress.expected_s) + "    ");
  // What comes from the cache goes by at once, and must not count towards the pace.
  constexpr double kLeap = 0.1;
  const double done_before = bar_->value() / 1000.0;
  if (std::exchange(stage_, progress.stage) != progress.stage ||
      progress.fraction > done_before + kLeap || progress.fraction < done_before) {
    fraction_at_start_ = progress.fraction;
    since_start_.start();
  }
  bar_->setRange(0, 1000);
  bar_->setValue(static_cast<int>(1000 * progress.fraction));

  QString text = activities.at(static_cast<std::size_t>(progress.stage));
  if (!progress.subject.empty())
    text = tr("%1: %2").arg(
        text, fontMetrics().elidedText(text_of(progress.subject), Qt::ElideMiddle, 200));
  const double spent_s = static_cast<double>(since_start_.elapsed()) / 1000;
  if (spent_s > 2 && progress.fraction > fraction_at_start_) {
    text = tr("%1, %2 left")
               .arg(text, clock_text(spent_s * (1 - progress.fraction) /
                                         (progress.fraction - fraction_at_start_),
                                     0));
  }
  label_->setText(text);
}

}  // namespace floortrace::ui
