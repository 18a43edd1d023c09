#include "ui/teach/lesson_panel.h"

#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/painting/colours.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/plot.h"

namespace floortrace::ui {

// Written by the training thread, read by the window's.
struct LessonPanel::Log {
  std::mutex mutex;
  int steps = 1;
  Plot::Curve losses{.colour = kAccent};

  void add(int step, int of_steps, double loss) {
    // One step's few crops make a noisy figure.
    constexpr double kShareOfNewest = 0.1;
    const std::lock_guard lock(mutex);
    steps = of_steps;
    losses.x << step;
    losses.y << (losses.y.isEmpty() ? loss : std::lerp(losses.y.back(), loss, kShareOfNewest));
  }
};

LessonPanel::LessonPanel(Marking& marking, QWidget* parent)
    : QWidget(parent),
      marking_(marking),
      plot_(new Plot(tr("Teaching loss"))),
      verdict_(plain_label({}, true)),
      train_(
          button("train", tr("Train"), [this] { is_training() ? training_->cancel() : train(); })),
      forget_(button("remove", tr("Forget"), [this] {
        marking_.document().edit(tr("Forget what a camera was taught"), [this](Scene& scene) {
          scene.camera(marking_.camera()->id).taught = nullptr;
        });
      })) {
  verdict_->setAccessibleName(tr("Verdict"));
  forget_->setToolTip(tr("Goes back to the stock detector. The marks stay."));
  plot_->show_message(tr("Train shows here\nhow the network learns."));
  setLayout(column(
      {row({heading(tr("Training")), kStretch, forget_, train_}), {framed(plot_), 1}, verdict_}));
  connect(&marking, &Marking::changed, this, &LessonPanel::refresh);
  connect(this, &LessonPanel::training_changed, this, &LessonPanel::refresh);
  refresh();
}

void LessonPanel::train() {
  const CameraId camera = marking_.camera()->id;
  const auto log = std::make_shared<Log>();
  losers_.erase(camera);
  training_ = &Operations::teach(
      marking_.document(), camera,
      [log](int step, int steps, double loss) { log->add(step, steps, loss); },
      [this, camera](const TeachingOutcome& outcome) { conclude(camera, outcome); });
  connect(training_, &Job::progressed, this, [this, log] {
    const std::lock_guard lock(log->mutex);
    if (!log->losses.x.isEmpty())
      plot_->show_log_curve(log->losses, log->steps, tr("Step"), tr("Loss"));
  });
  connect(training_, &Job::ended, this, &LessonPanel::training_changed);
  Q_EMIT training_changed();
}

void LessonPanel::conclude(CameraId camera, const TeachingOutcome& outcome) {
  constexpr int kNextFrames = 4;
  if (!outcome.taught) {
    losers_[camera] = outcome;
  } else if (marking_.camera() != nullptr && marking_.camera()->id == camera) {
    marking_.suggest(kNextFrames);
  }
}

QString LessonPanel::verdict() const {
  const Camera* camera = marking_.camera();
  if (camera == nullptr) return {};
  if (is_training()) return tr("Training…");
  const auto figures = [](const DetectionTally& after, const DetectionTally& before) {
    return tr("On frames that it had not trained on, it %1.\nBefore, it %2.")
        .arg(text_of(words_for(after)), text_of(words_for(before)));
  };
  if (const auto loser = losers_.find(camera->id); loser != losers_.end())
    return figures(loser->second.after, loser->second.before) + '\n' +
           tr("That is no clear gain, so nothing changes. More marked frames may make it one.");
  return camera->taught ? figures(camera->taught->after, camera->taught->before)
                        : tr("This camera has only the stock detector.");
}

void LessonPanel::refresh() {
  const Camera* camera = marking_.camera();
  train_->setText(is_training() ? tr("Stop") : tr("Train"));
  train_->setEnabled(is_training() || (camera != nullptr && what_marks_lack(*camera).empty()));
  forget_->setEnabled(camera != nullptr && camera->taught && !is_training());
  verdict_->setText(verdict());
}

}  // namespace floortrace::ui
