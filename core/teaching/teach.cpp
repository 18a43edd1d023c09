#include "core/teaching/teach.h"

#include <numbers>

#include "core/base/digest.h"
#include "core/base/statistics.h"
#include "core/detection/openvino_engine.h"
#include "core/detection/survey.h"
#include "core/detection/taught.h"
#include "core/projection/upright.h"
#include "core/scene/keys.h"
#include "core/store/packing.h"
#include "core/teaching/examples.h"
#include "core/teaching/head.h"
#include "core/teaching/judging.h"
#include "core/video/fingerprint.h"

namespace floortrace {
namespace {

struct TeachingParameters {
  // The usual training sees about so many pixels, in at most that many steps.
  double crop_pixels = 3e7;
  int most_steps = 900;
  // Of the marked people, at least this share is held out to judge by. If the network wins, the
  // last steps take their frames in too.
  double held_out_share = 0.25;
  double last_steps_share = 0.25;
  // The learning rates at their peak. The stock layers have much to lose, but less from above.
  double head_rate = 3e-3;
  double stock_rate = 3e-4;
  double stock_rate_from_above = 8e-4;
  double last_steps_rate_share = 0.5;
  // How often pictures are drawn, beside 1 for all the complete frames together.
  double partial_weight = 0.5;
  double held_out_weight = 0.6;  // In the last steps, where they have some catching up to do.
  double empty_view_weight = 0.2;
  // People are taken to be seen from above if their boxes are this wide, and the stock detector
  // finds less than that share of them.
  double above_width_to_height = 0.6;
  double above_found_share = 0.35;
  double above_person_px = 56;
  // A few frames tell a threshold only roughly.
  double least_threshold = 0.3;
  double most_threshold = 0.45;
  // The stock detector's boxes are used down to where so many would be false, for each person.
  double stock_false_share = 0.03;
  double faintest_stock_score = 0.15;
  double surest_stock_score = 0.6;
};
constexpr TeachingParameters kParameters;

using Pictures = std::vector<MarkedPicture>;

bool can_judge_by(const MarkedFrame& marks) {
  return marks.is_complete && !marks.people.empty();
}

double complete_count_of(const Pictures& pictures) {
  return static_cast<double>(std::ranges::count_if(
      pictures, [](const MarkedPicture& each) { return each.marks.is_complete; }));
}

std::vector<Box> marked_people_in(const Pictures& pictures, PictureSize size) {
  std::vector<Box> people;
  for (const MarkedPicture& each : pictures) {
    for (const Box& box : each.marks.people) people.push_back(clipped(box, size));
  }
  return people;
}

class Teacher {
 public:
  Teacher(Camera camera, const std::vector<Correction>& corrections, const StockSearch& stock,
          const TeachOptions& options, const Monitor& monitor)
      : camera_(std::move(camera)),
        in_use_(std::exchange(camera_.taught, nullptr)),
        stock_(stock),
        options_(options),
        monitor_(monitor),
        features_(feature_layers_of(stock.model)),
        stock_spotter_(camera_, stock, monitor),
        trained_on_(marked_pictures(camera_, corrections, monitor)) {
    if (in_use_ && in_use_->stock != stock.model.source) in_use_.reset();
    earlier_ = in_use_;
    choose_view();
    hold_out();
  }

  TeachingOutcome teach() {
    const SearchPlan plan(taught_.survey, camera_.size,
                          as_taught(stock_.options_for(camera_), taught_));
    const MarkedTrial of_stock = trial_of(Spotter(stock_.model, plan, stock_), trained_on_);
    taught_.least_stock_score =
        std::clamp(of_stock.threshold_for_false_share(kParameters.stock_false_share),
                   kParameters.faintest_stock_score, kParameters.surest_stock_score);

    TeachingOutcome outcome{.device = resolve_device(options_.device)};
    const std::unique_ptr<ConvTrainer> trainer =
        make_trainer(earlier_ ? unpack<ConvNet>(earlier_->network)
                              : with_new_head(features_, taught_.person_px, options_.seed),
                     outcome.device, stock_.hardware.threads);
    Examples examples(camera_, plan, taught_.is_from_above, options_.seed);
    steps_ = options_.steps > 0
                 ? options_.steps
                 : std::min(kParameters.most_steps,
                            static_cast<int>(kParameters.crop_pixels / square(examples.side_px())));
    add_material(examples, trained_on_, 1);
    if (!camera_.moving)
      examples.add(empty_view(camera_, trained_on_, stock_spotter_, monitor_),
                   kParameters.empty_view_weight);
    const auto last_steps = static_cast<int>(kParameters.last_steps_share * steps_);
    train(*trainer, examples, steps_ - last_steps, 1);

    taught_.network = pack(trainer->network());
    outcome.after = taught_.after = judge_network(plan);
    const DetectionTally untaught = tally_untaught();
    outcome.before = earlier_ ? tally_with(earlier_) : untaught;
    // One that has trained on all the frames can only be judged by how it did then.
    if (!earlier_ && in_use_ && wins_clearly(in_use_->after, outcome.after))
      outcome.before = in_use_->after;
    taught_.before = outcome.before;
    if (!wins_clearly(outcome.after, untaught) ||
        outcome.after.f_score() < outcome.before.f_score())
      return outcome;

    add_material(examples, held_out_, kParameters.held_out_weight);
    train(*trainer, examples, last_steps, kParameters.last_steps_rate_share);
    taught_.network = pack(trainer->network());
    outcome.taught = finished();
    return outcome;
  }

 private:
  MarkedTrial trial_of(const Spotter& spotter, const Pictures& pictures) const {
    MarkedTrial trial;
    for (const MarkedPicture& each : pictures) {
      monitor_.throw_if_stopped();
      if (each.marks.is_complete) trial.add(spotter.find_in(each.picture), each.marks, camera_);
    }
    return trial;
  }

  // Settles from the marks how people are seen, and at what scale to search for them.
  void choose_view() {
    std::vector<double> shapes;
    std::vector<Detection> marked;
    for (const Box& box : marked_people_in(trained_on_, camera_.size)) {
      shapes.push_back(box.width / box.height);
      marked.push_back({.box = box});
    }
    const DetectionTally by_stock = trial_of(stock_spotter_, trained_on_).tally_from(kEvenScore);
    taught_ = {.stock = stock_.model.source,
               .size = camera_.size,
               .survey = survey_from(marked, trained_on_.size(), camera_.size),
               .is_from_above = median(shapes) > kParameters.above_width_to_height &&
                                by_stock.found < kParameters.above_found_share * by_stock.marked()};
    Survey& survey = taught_.survey;
    survey.people_in_view = by_stock.marked() / complete_count_of(trained_on_);
    if (taught_.is_from_above) {
      // Their size hardly depends on where they are.
      survey.top_px = survey.height_at(camera_.size.height / 2.0);
      survey.slope = 0;
    }
    taught_.person_px =
        taught_.is_from_above
            ? kParameters.above_person_px
            : SearchPlan(survey, camera_.size, stock_.options_for(camera_)).person_px();
    if (earlier_ && earlier_->is_from_above != taught_.is_from_above) earlier_.reset();
  }

  // Moves frames that no network has trained on from `trained_on_` to `held_out_`, spread over the
  // recording.
  void hold_out() {
    const auto is_new = [this](const MarkedPicture& each) {
      return can_judge_by(each.marks) &&
             (!earlier_ || earlier_->footage != footage_key(camera_) ||
              std::ranges::count(earlier_->frames, each.marks.frame) == 0);
    };
    // With nothing new to judge it by, the earlier network is made again.
    if (std::ranges::none_of(trained_on_, is_new)) earlier_.reset();
    const auto new_count = static_cast<double>(std::ranges::count_if(trained_on_, is_new));
    const double held_count = std::max(1.0, std::round(kParameters.held_out_share * new_count));
    Pictures rest;
    double seen = 0;
    for (const MarkedPicture& each : trained_on_) {
      const double next_due =
          (static_cast<double>(held_out_.size()) + 0.5) * new_count / held_count;
      (is_new(each) && ++seen > next_due ? held_out_ : rest).push_back(each);
    }
    trained_on_ = std::move(rest);
  }

  // The complete frames share the `weight`.
  void add_material(Examples& examples, const Pictures& pictures, double weight) const {
    const double complete_count = complete_count_of(pictures);
    const double partial_count = static_cast<double>(pictures.size()) - complete_count;
    for (const MarkedPicture& each : pictures)
      examples.add(each, each.marks.is_complete ? weight / complete_count
                                                : weight * kParameters.partial_weight /
                                                      std::max(partial_count, complete_count));
  }

  // The rate rises briefly to its peak, and then falls as a cosine.
  void train(ConvTrainer& trainer, Examples& examples, int count, double peak_share) {
    constexpr double kRisingShare = 0.08;
    const double stock_rate =
        taught_.is_from_above ? kParameters.stock_rate_from_above : kParameters.stock_rate;
    for (int i = 0; i < count; ++i, ++step_) {
      monitor_.report({Stage::train, camera_.name, static_cast<double>(step_) / steps_});
      const double done = (i + 0.5) / count;
      ConvBatch batch = examples.next_batch();
      const double share = peak_share * std::min(1.0, done / kRisingShare) *
                           (1 + std::cos(std::numbers::pi * done)) / 2;
      const double loss = trainer.learn(batch, {share * stock_rate, share * kParameters.head_rate});
      if (options_.on_step) options_.on_step(step_, steps_, loss);
    }
  }

  // Sets the threshold, and returns how the network does with it.
  DetectionTally judge_network(const SearchPlan& plan) {
    taught_.fingerprint = Digest().add(taught_.network).finish();
    const auto trial_with = [&](const TaughtDetector& taught) {
      Camera camera = camera_;
      camera.taught = std::make_shared<const TaughtDetector>(taught);
      return trial_of(Spotter(detector_for(camera, stock_.model), plan, stock_), held_out_);
    };
    TaughtDetector alone = taught_;
    alone.threshold = kEvenScore;  // Which leaves its scores as they are.
    alone.least_stock_score = 1;
    taught_.threshold =
        trial_with(alone).best_threshold(kParameters.least_threshold, kParameters.most_threshold);
    return trial_with(taught_).tally_from(kEvenScore);
  }

  DetectionTally tally_with(std::shared_ptr<const TaughtDetector> taught) const {
    Camera camera = camera_;
    camera.taught = std::move(taught);
    return trial_of(Spotter(camera, stock_, monitor_), held_out_).tally_from(kEvenScore);
  }

  // At the threshold that suits it best, as the network has.
  DetectionTally tally_untaught() const {
    MarkedTrial trial;
    for (const MarkedPicture& each : held_out_) {
      const int frame = each.marks.frame;
      if (must_detect(camera_, stock_.options)) {
        trial.add(stock_spotter_.find_in(each.picture), each.marks, camera_);
      } else {
        const std::span given = within(*camera_.given_boxes(), frame, frame);
        trial.add(without_doubles({given.begin(), given.end()}, 1), each.marks, camera_);
      }
    }
    return trial.tally_from(trial.best_threshold(0.1, 0.9));
  }

  std::shared_ptr<const TaughtDetector> finished() {
    taught_.footage = footage_key(camera_);
    for (const MarkedFrame& each : camera_.marks) {
      if (each.is_complete) taught_.frames.push_back(each.frame);
    }
    taught_.fingerprint = Digest().add(pack(taught_)).finish();
    return std::make_shared<const TaughtDetector>(std::move(taught_));
  }

  Camera camera_;  // Upright, and untaught.
  std::shared_ptr<const TaughtDetector> in_use_;
  std::shared_ptr<const TaughtDetector> earlier_;  // What to go on from, if anything.
  const StockSearch& stock_;
  const TeachOptions& options_;
  const Monitor& monitor_;
  int steps_ = 0;
  int step_ = 0;
  ConvNet features_;
  Spotter stock_spotter_;
  Pictures trained_on_;
  Pictures held_out_;
  TaughtDetector taught_;
};

}  // namespace

std::string words_for(const DetectionTally& tally) {
  return worded("found {} of {}, and {} false", tally.found, tally.marked(), tally.invented);
}

std::string TeachingOutcome::report() const {
  const std::string figures = worded("on frames that it had not trained on, it {}; before: {}",
                                     words_for(after), words_for(before));
  return taught ? figures : worded("{}. That is no clear gain, so nothing changes", figures);
}

void require_teachable(const Camera& camera) {
  if (!camera.footage) throw Error(worded("camera {} has no footage to be taught on", camera.name));
  if (camera.tracks)
    throw Error(
        worded("camera {} has imported tracks, which take the place of any detector; remove them "
               "to teach it",
               camera.name));
  std::ranges::for_each(camera.footage->parts, require_unchanged);
}

std::string what_marks_lack(const Camera& camera) {
  if (std::ranges::count_if(camera.marks, can_judge_by) >= 2) return {};
  return worded(
      "camera {} needs at least two frames with people in which everybody is marked: one to learn "
      "from, and one to be judged by",
      camera.name);
}

TeachingOutcome teach(const Scene& as_filmed, CameraId camera, const StockSearch& stock,
                      const TeachOptions& options, const Monitor& monitor) {
  const Camera& own = as_filmed.camera(camera);
  require_teachable(own);
  if (const std::string lack = what_marks_lack(own); !lack.empty()) throw Error(lack);
  monitor.report({Stage::train, own.name});
  const Scene scene = upright(as_filmed);
  return Teacher(scene.camera(camera), scene.corrections, stock, options, monitor).teach();
}

}  // namespace floortrace
