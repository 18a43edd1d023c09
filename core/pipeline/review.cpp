#include "core/pipeline/review.h"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/analysis/count_questions.h"
#include "core/base/warning_codes.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/method.h"
#include "core/pipeline/stages.h"

namespace floortrace {
namespace {

std::string way_to_run() {
  return by_audience("`floortrace run`", worded("Run"));
}

Result result_of(const Project& project) {
  std::optional<Result> result = project.load_result();
  if (!result)
    throw FileError(project.file(), worded("has no result yet; {} makes one", way_to_run()));
  return std::move(*result);
}

std::string text_of(const Remainder& remainder, const Scene& scene) {
  const int united = number_of(remainder.united);
  const int rest = number_of(remainder.rest);
  const std::optional<Anchor>& place = remainder.obstacle.place;
  if (remainder.obstacle.cause == Obstacle::Cause::only_a_stretch)
    return worded(
        "both boxes are person {} now; only that stretch was in question, so the rest stays person "
        "{}",
        united, rest);
  if (!place || remainder.obstacle.earlier)
    return worded("both boxes are person {} now, but earlier answers keep person {} apart", united,
                  rest);
  return worded(
      "both boxes are person {} now, but person {} is seen at the same time, as in frame {} of "
      "camera {}",
      united, rest, place->frame + 1, scene.camera(place->camera).name);
}

double to_hundredths(double value) {
  return std::round(100 * value) / 100;
}

}  // namespace

AssemblyOptions assembly_of(const Options& options) {
  return {options.fill,
          paper_of(options.method).value_or(Paper()).gap_curve,
          {options.link, options.reconnect, options.tracklets.motion},
          options.people.min_seen_s,
          options.projection};
}

void report_unheeded(const Revision& revision, const Monitor& monitor) {
  const std::size_t count = revision.unmatched.size() + revision.contradicted.size();
  if (count == 0) return;
  monitor.warn(WarningCode::unheeded_corrections, count);
}

Review::Review(const Project& project)
    : found_(result_of(project)), assembly_(assembly_of(options_from(project.load_settings()))) {
  Scene scene = project.load_scene();
  if (!belongs_to(found_, scene))
    throw FileError(
        project.file(),
        worded("has other cameras than its result; {} brings it up to date", way_to_run()));
  adopt(std::move(scene));
}

Review Review::of_current(const Project& project) {
  Review review(project);
  if (!is_key_of(project.result_inputs_key(), review.scene(),
                 options_from(project.load_settings())))
    throw FileError(
        project.file(),
        worded("has changed since its result was made; {} brings it up to date", way_to_run()));
  return review;
}

Review::Review(Result found, Scene scene, const Options& options)
    : found_(std::move(found)), assembly_(assembly_of(options)) {
  adopt(std::move(scene));
}

Queue Review::queue_for_counts() const {
  if (scene_.gauges.empty())
    throw Error(worded("there is no line or zone, and so no count that an answer could change"));
  return questions_that_change_counts(queue(), found_, revision_, scene_, assembly_);
}

void Review::adopt(Scene scene) {
  scene_ = std::move(scene);
  revision_ = revise(found_, scene_, assembly_, &revision_);
}

void Review::answer(const Question& question, Fact fact, const Monitor& monitor) {
  const Editor own = editor({.drops_doubled = true});
  Scene scene = own.answer(question, fact);
  const auto drops_boxes = [edit = scene.corrections.back().edit_id()](const Correction& each) {
    return each.edit_id() == edit && each.fact == Fact::nobody;
  };
  if (std::ranges::any_of(scene.corrections, drops_boxes))
    monitor.notice(
        worded("the two briefly had a box each in one camera; one of each pair is dropped"));
  if (const std::optional<Remainder>& remainder = own.remainder())
    monitor.notice(text_of(*remainder, scene));
  adopt(std::move(scene));
}

void Review::answer(const std::string& id, Fact fact, const Monitor& monitor) {
  // Look for the question in the queue as it stood before each correction, latest first.
  Scene then = scene_;
  for (;; then.corrections.pop_back()) {
    const std::vector<Question> questions =
        open_questions(revise(found_, then, assembly_), then).questions;
    const auto question = std::ranges::find(questions, id, &Question::id);
    if (question != questions.end()) {
      answer(*question, fact, monitor);
      return;
    }
    if (then.corrections.empty())
      throw Error(
          worded("there is no question \"{}\"; `floortrace review` lists those that are open", id));
  }
}

std::string json_of(const Question& question, bool is_safe_to_stop, const Scene& scene) {
  const auto side = [&scene](const Anchor& anchor) {
    const Box& box = anchor.box;
    return nlohmann::ordered_json{{"camera", scene.camera(anchor.camera).name},
                                  {"frame", anchor.frame + 1},
                                  {"box",
                                   {to_hundredths(box.left), to_hundredths(box.top),
                                    to_hundredths(box.width), to_hundredths(box.height)}}};
  };
  const nlohmann::ordered_json object{{"id", question.id},
                                      {"a", side(question.a)},
                                      {"b", side(question.b)},
                                      {"now", question.is_same_now() ? "same" : "different"},
                                      {"reason", reason_text(question.reason)},
                                      {"chance", to_hundredths(question.chance)},
                                      {"seconds", to_hundredths(question.stake_s)},
                                      {"safe_to_stop", is_safe_to_stop}};
  return object.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace floortrace
