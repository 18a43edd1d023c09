#include "ui/calibrate/training_panel.h"

#include <QPainter>

#include "core/pipeline/calibrate.h"
#include "core/pipeline/keys.h"
#include "core/projection/upright.h"
#include "ui/calibrate/pair_painting.h"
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

Relief relief_as_filmed(const Projection& of_upright, const Camera& hung, const Result* result) {
  const PictureTurn turn(hung.size, turns_to_upright(hung));
  std::vector<Pixel> feet = some_feet_in(hung, result);
  for (Pixel& foot : feet) foot = turn(foot);
  Relief relief = relief_of(of_upright, feet);
  const PictureTurn back = turn.inverse();
  for (Relief::Cell& cell : relief.cells) cell.area = back(cell.area);
  if (relief.wanted_pair) relief.wanted_pair = back(*relief.wanted_pair);
  return relief;
}

}  // namespace

// Written by the training thread, read by the window's.
struct TrainingPanel::Log {
  void add(double loss_m) {
    const std::lock_guard lock(mutex);
    losses.x << static_cast<double>(losses.x.size());
    losses.y << loss_m;
  }
  QString device_name() const {
    return device == Device::cuda ? tr("the GPU (CUDA)") : tr("the CPU");
  }

  std::mutex mutex;
  std::optional<Device> device;  // None unless it is trained here.
  Plot::Curve losses{.colour = kAccent};
};

struct TrainingPanel::Outcome {
  Projection projection;
  Relief relief;
};

TrainingPanel::TrainingPanel(Document& document, PairEditor& editor, QWidget* parent)
    : QWidget(parent),
      document_(document),
      editor_(editor),
      plot_(new Plot(tr("Training loss"))),
      status_(quiet_label({}, true)),
      train_(
          button("train", tr("Train"), [this] { is_asked_ ? training_.cancel() : start(true); })) {
  status_->setAccessibleName(tr("Training status"));
  setLayout(column(
      {row({heading(tr("Projection network")), kStretch, train_}), {framed(plot_), 1}, status_}));
  connect(&editor, &PairEditor::changed, this, &TrainingPanel::refresh);
  connect(&document, &Document::settings_changed, this, &TrainingPanel::refresh);
  connect(&training_, &Job::progressed, this, &TrainingPanel::draw_log);
  connect(&training_, &Job::failed, this, [this](const QString& message) {
    if (is_asked_) Q_EMIT document_.failed(message);
  });
  connect(&training_, &Job::failed, status_, &QLabel::clear);
  connect(&training_, &Job::cancelled, status_, &QLabel::clear);
  connect(&training_, &Job::ended, this, [this] {
    is_asked_ = false;
    train_->setText(tr("Train"));
  });
  pause_.setSingleShot(true);
  pause_.setInterval(150);
  connect(&pause_, &QTimer::timeout, this, [this] {
    if (isVisible() && !training_.is_running() && editor_.fit() != nullptr) start(false);
  });
  connect(&document, &Document::result_changed, &pause_, qOverload<>(&QTimer::start));

  refresh();
}

void TrainingPanel::refresh() {
  const ProjectionOptions options = options_from(document_.settings()).projection;
  const std::string key =
      editor_.fit() == nullptr ? "" : projection_key(*editor_.camera(), options);
  if (std::exchange(shown_key_, key) == key) return;
  training_.cancel();
  pause_.start();
  relief_ = {};
  Q_EMIT relief_changed();
  train_->setEnabled(!key.empty() && options.wants_network());
  status_->clear();
  if (key.empty()) {
    plot_->show_message(tr("There is nothing to learn\nuntil four pairs are placed."));
  } else {
    plot_->show_message(
        options.wants_network()
            ? tr("Press Train to watch the network\nlearn this camera's projection.")
            : tr("The settings ask for a projection\nthat needs no training."));
  }
}

void TrainingPanel::showEvent(QShowEvent* /*event*/) {
  pause_.start();
}

void TrainingPanel::start(bool is_asked) {
  pause_.stop();
  is_asked_ = is_asked;
  log_ = std::make_shared<Log>();
  training_.start(
      [is_asked, log = log_, options = options_from(document_.settings()).projection,
       hung = *editor_.camera(), file = document_.file(), result = document_.result(),
       wanted = document_.environment().device](const Monitor& monitor) {
        const Camera camera = upright(hung);
        Projection projection(camera.calibration, camera.size, options);
        Project project(file);
        std::optional<TrainedProjection> trained =
            is_asked ? std::nullopt : find_trained(camera, options, project.cache());
        if (trained) {
          for (const double loss_m : trained->losses_m) log->add(loss_m);
        } else if (is_asked ||
                   (options.method == ProjectionMethod::ppn && projection.wants_network())) {
          const Device device = resolve_device(wanted);
          log->device = device;
          trained.emplace().network = projection.train(device, [&](int step, double loss_m) {
            log->add(loss_m);
            monitor.report(
                {Stage::project, camera.name, static_cast<double>(step) / options.steps});
          });
          trained->losses_m.assign(log->losses.y.begin(), log->losses.y.end());
          store_trained(*trained, camera, options, project.cache());
        }
        if (trained) projection.use(trained->network);
        return Outcome{projection, relief_as_filmed(projection, hung, result.get())};
      },
      [this](const Outcome& outcome) { show_outcome(outcome); });
  if (!is_asked) return;
  train_->setText(tr("Stop"));
  status_->setText(tr("Starting…"));
}

void TrainingPanel::draw_log() {
  const std::lock_guard lock(log_->mutex);
  if (log_->losses.x.empty()) return;
  plot_->show_log_curve(log_->losses, static_cast<int>(log_->losses.x.size()), tr("Step"),
                        tr("Loss (m)"));
  status_->setText(tr("Training on %1…").arg(log_->device_name()));
}

void TrainingPanel::show_outcome(const Outcome& outcome) {
  draw_log();
  relief_ = outcome.relief;
  Q_EMIT relief_changed();
  const Projection& projection = outcome.projection;
  const std::optional<GroundNetwork>& ground = projection.ground();
  QStringList words;
  if (log_->device) words << tr("Trained on %1.").arg(log_->device_name());
  if (ground && ground->trust() > 0) {
    words
        << tr("It moves positions by up to %L1 m: nearer where orange, further where blue. A pair "
              "that is left out is %L2 m off, against %L3 m on a plane.")
               .arg(relief_.largest_departure_m(), 0, 'f', 2)
               .arg(ground->mean_left_out_error_m(), 0, 'f', 2)
               .arg(ground->mean_left_out_error_of_plane_m(), 0, 'f', 2);
  } else if (projection.learned() && !ground) {
    words << tr("Mean error at the pairs: %L1 m.").arg(mean_error_m(projection), 0, 'f', 2);
  } else if (options_from(document_.settings()).projection.method == ProjectionMethod::ppn) {
    words << tr("The pairs show no uneven ground, so the plane is used as it is.");
  }
  status_->setText(words.join(' '));
}

void TrainingPanel::paint(QPainter& painter, const QTransform& view) const {
  paint_relief(painter, view, relief_);
}

}  // namespace floortrace::ui
