#include "ui/calibrate/training_panel.h"

#include "core/pipeline/calibrate.h"
#include "core/pipeline/keys.h"
#include "core/projection/upright.h"
#include "ui/painting/colours.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/plot.h"

namespace floortrace::ui {
namespace {

double mean_error_m(const Projection& projection) {
  double total = 0;
  double count = 0;
  for (const PlanePairs& plane : projection.fit().planes()) {
    for (const PointPair& pair : plane.pairs) {
      total += distance(projection.floor_from_image(pair.pixel).value_or(pair.floor), pair.floor);
      ++count;
    }
  }
  return total / count;
}

}  // namespace

// Written by the training thread, read by the window's.
struct TrainingPanel::Log {
  std::mutex mutex;
  Device device = Device::cpu;
  int steps = 0;
  Plot::Curve losses{.colour = kAccent};

  QString device_name() const {
    return device == Device::cuda ? tr("the GPU (CUDA)") : tr("the CPU");
  }
};

TrainingPanel::TrainingPanel(Document& document, PairEditor& editor, QWidget* parent)
    : QWidget(parent),
      document_(document),
      editor_(editor),
      plot_(new Plot(tr("Training loss"))),
      status_(quiet_label({}, true)),
      train_(button("train", tr("Train"),
                    [this] { training_.is_running() ? training_.cancel() : train(); })) {
  status_->setAccessibleName(tr("Training status"));
  setLayout(column(
      {row({heading(tr("Projection network")), kStretch, train_}), {framed(plot_), 1}, status_}));
  connect(&editor, &PairEditor::changed, this, &TrainingPanel::refresh);
  connect(&document, &Document::settings_changed, this, &TrainingPanel::refresh);
  connect(&training_, &Job::progressed, this, &TrainingPanel::draw_log);
  connect(&training_, &Job::failed, &document, &Document::failed);
  connect(&training_, &Job::failed, status_, &QLabel::clear);
  connect(&training_, &Job::cancelled, this, [this] { status_->setText(tr("Stopped.")); });
  connect(&training_, &Job::ended, this, [this] { train_->setText(tr("Train")); });
  pause_.setSingleShot(true);
  pause_.setInterval(150);
  connect(&pause_, &QTimer::timeout, this, &TrainingPanel::look_up);
  connect(&document, &Document::result_changed, &pause_, qOverload<>(&QTimer::start));

  refresh();
}

std::string TrainingPanel::wanted_key() const {
  const ProjectionOptions options = options_from(document_.settings()).projection;
  const bool can_train = editor_.fit() != nullptr && options.wants_network();
  return can_train ? projection_key(*editor_.camera(), options) : "";
}

void TrainingPanel::refresh() {
  const std::string key = wanted_key();

  if (std::exchange(shown_key_, key) == key) return;
  training_.cancel();
  looking_up_.cancel();
  pause_.start();
  train_->setEnabled(!key.empty());
  status_->setText(tr("Optional: Run trains whatever has not been."));

  if (!key.empty()) {
    plot_->show_message(tr("Press Train to watch the network\nlearn this camera's projection."));
  } else {
    plot_->show_message(editor_.fit() == nullptr
                            ? tr("There is nothing to learn\nuntil four pairs are placed.")
                            : tr("The settings ask for a projection\nthat needs no training."));
  }
}

void TrainingPanel::showEvent(QShowEvent* /*event*/) {
  pause_.start();
}

void TrainingPanel::look_up() {
  struct Found {
    Plot::Curve losses{.colour = kAccent};
    double error_m = 0;
  };
  if (!isVisible() || training_.is_running() || wanted_key().empty()) return;
  const ProjectionOptions options = options_from(document_.settings()).projection;
  looking_up_.start(
      [options, hung = *editor_.camera(), file = document_.file()](const Monitor&) {
        const Camera camera = upright(hung);
        Project project(file);
        std::optional<TrainedProjection> trained = find_trained(camera, options, project.cache());
        if (!trained) return std::optional<Found>();
        Projection projection(camera.calibration, camera.size, options);
        projection.use(std::move(trained->network));
        Found found{.error_m = mean_error_m(projection)};
        for (const double loss_m : trained->losses_m) {
          found.losses.x << static_cast<double>(found.losses.x.size());
          found.losses.y << loss_m;
        }
        return std::optional(found);
      },
      [this, options](const std::optional<Found>& found) {
        if (!found) return;
        plot_->show_log_curve(found->losses, options.steps, tr("Step"), tr("Loss (m)"));
        status_->setText(
            tr("Trained. Mean error at the pairs: %L1 m.").arg(found->error_m, 0, 'f', 2));
      });
}

void TrainingPanel::train() {
  const ProjectionOptions options = options_from(document_.settings()).projection;
  looking_up_.cancel();
  log_ = std::make_shared<Log>();
  log_->steps = options.steps;
  training_.start(
      [log = log_, options, hung = *editor_.camera(), file = document_.file(),
       wanted = document_.environment().device](const Monitor& monitor) {
        log->device = resolve_device(wanted);
        const Camera camera = upright(hung);
        Projection projection(camera.calibration, camera.size, options);
        TrainedProjection trained;
        trained.network = projection.train(log->device, [&](int step, double loss) {
          monitor.report({Stage::project, camera.name, static_cast<double>(step) / options.steps});
          trained.losses_m.push_back(loss);
          const std::lock_guard lock(log->mutex);
          log->losses.x << step;
          log->losses.y << loss;
        });
        Project project(file);
        store_trained(trained, camera, options, project.cache());
        projection.use(trained.network);
        return mean_error_m(projection);
      },
      [this](double error_m) {
        draw_log();
        status_->setText(tr("Trained on %1. Mean error at the pairs: %L2 m.")
                             .arg(log_->device_name())
                             .arg(error_m, 0, 'f', 2));
      });
  train_->setText(tr("Stop"));
  status_->setText(tr("Starting…"));
}

void TrainingPanel::draw_log() {
  const std::lock_guard lock(log_->mutex);
  plot_->show_log_curve(log_->losses, log_->steps, tr("Step"), tr("Loss (m)"));
  status_->setText(tr("Training on %1…").arg(log_->device_name()));
}

}  // namespace floortrace::ui
