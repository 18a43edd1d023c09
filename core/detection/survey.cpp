#include "core/detection/survey.h"

#include <set>

#include "core/base/statistics.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

struct Sample {
  double foot_row = 0;
  double height_px = 0;
  double weight = 0;
};

// Weighted least squares on relative errors, in which the boxes far from `before` count little:
// they are of children, of half-hidden people, or of nobody.
Survey line_through(const std::vector<Sample>& samples, const Survey& before, PictureSize picture) {
  constexpr double kUsualError = 0.2;
  double total = 0;
  double rows = 0;
  double heights = 0;
  double row_squares = 0;
  double products = 0;
  for (const auto& [row, height, own_weight] : samples) {
    const double expected = before.height_at(row);
    const double weight =
        own_weight / square(expected) / (1 + square(std::log(height / expected) / kUsualError));
    total += weight;
    rows += weight * row;
    heights += weight * height;
    row_squares += weight * row * row;
    products += weight * row * height;
  }
  const double row = rows / total;
  const double height = heights / total;
  // People who all stand in one row say nothing of the slope.
  const double least_spread = square(0.01 * picture.height);
  Survey line = before;
  line.slope = std::max(
      0.0, (products / total - row * height) / (row_squares / total - row * row + least_spread));
  line.top_px = height - line.slope * row;
  return line;
}

// The people in each picture.
std::vector<std::vector<Detection>> sweep_all(const std::vector<cv::Mat>& pictures,
                                              const SearchPlan& plan, const Detector& detector,
                                              int threads) {
  // Low, so that few people count twice.
  constexpr double kMostOverlap = 0.4;
  std::vector<Detector::Request> requests;
  requests.reserve(pictures.size());
  for (const cv::Mat& picture : pictures) requests.push_back({picture, plan.sweep()});
  WorkerPool pool(threads);
  std::vector<std::vector<Detection>> people = detector.start(requests, pool).get();
  for (std::vector<Detection>& found : people) found = without_doubles(found, kMostOverlap);
  return people;
}

}  // namespace

std::vector<cv::Mat> survey_pictures(const Camera& camera, const DetectOptions& options,
                                     const Monitor& monitor) {
  const FrameClock& clock = camera.clock;
  const int count =
      std::clamp(static_cast<int>(clock.frame_count / clock.rate_hz / options.survey_spell_s),
                 options.least_survey_frames, options.most_survey_frames);
  std::set<int> frames;
  for (int i = 0; i < count; ++i)
    frames.insert(camera.footage->keyframe_before(
        static_cast<int>((clock.frame_count - 1.0) * i / (count - 1))));
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  std::vector<cv::Mat> pictures;
  for (const int frame : frames) {
    monitor.throw_if_stopped();
    pictures.push_back(reader->decode_alone(frame).picture());
  }
  return pictures;
}

Survey survey_from(const std::vector<Detection>& found, std::size_t pictures, PictureSize picture) {
  // As much as three clear people give.
  constexpr double kEnoughWeight = 1.5;
  std::vector<Sample> samples;
  double total = 0;
  for (const Detection& each : found) {
    // What a score is worth is not known yet, so the surer boxes simply count for more.
    samples.push_back({each.box.bottom(), each.box.height, square(each.score)});
    total += samples.back().weight;
  }
  if (total < kEnoughWeight) return {};
  std::ranges::sort(samples, {}, &Sample::height_px);
  const auto height_above = [&](double share) {
    double below = 0;
    return std::ranges::find_if(
               samples, [&](const Sample& each) { return (below += each.weight) >= share * total; })
        ->height_px;
  };
  // The limits lie beyond the people found, since the rare sizes are the likeliest to be missed.
  Survey survey{
      .top_px = height_above(0.5),
      .least_px = 0.7 * height_above(0.1),
      .most_px = 2 * height_above(0.9),
      .people_in_view = static_cast<double>(found.size()) / static_cast<double>(pictures)};
  constexpr int kRounds = 12;
  for (int round = 0; round < kRounds; ++round) survey = line_through(samples, survey, picture);
  return survey;
}

bool gains_by_unrolling(const std::vector<cv::Mat>& pictures, const UprightViews& views,
                        const Detector& detector, const DetectOptions& options, int threads) {
  // Pictures with nobody in them prove nothing, and then the lens decides.
  constexpr double kBenefitOfDoubt = 0.5;
  const auto weight_of = [](const std::vector<Detection>& found) {
    double weight = 0;
    for (const Detection& each : found) weight += square(each.score);
    return weight;
  };
  double gain = kBenefitOfDoubt;
  const SearchPlan plain({}, {pictures.front().cols, pictures.front().rows}, options);
  for (const std::vector<Detection>& found : sweep_all(pictures, plain, detector, threads))
    gain -= weight_of(found);
  for (const std::vector<Detection>& found : sweep_all(
           views.unrolled(pictures), {{}, views.size(), for_unrolled(options)}, detector, threads))
    gain += weight_of(without_doubles(views.as_filmed(found), options.max_overlap));
  return gain > 0;
}

Survey survey_of(const std::vector<cv::Mat>& pictures, const Detector& detector,
                 const DetectOptions& options, int threads) {
  const PictureSize size{pictures.front().cols, pictures.front().rows};
  const auto survey_with = [&](const SearchPlan& plan) {
    std::vector<Detection> people;
    for (const std::vector<Detection>& found : sweep_all(pictures, plan, detector, threads))
      std::ranges::copy(found, std::back_inserter(people));
    return survey_from(people, pictures.size(), size);
  };
  const SearchPlan blind({}, size, options);
  const Survey first = survey_with(blind);
  const SearchPlan planned(first, size, options);
  // Where small people were found, smaller ones may have been missed.
  if (planned.overview_scale() <= blind.overview_scale()) return first;
  const Survey second = survey_with(planned);
  return second.is_known() ? second : first;
}

}  // namespace floortrace
