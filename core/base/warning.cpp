#include "core/base/warning.h"

#include <fmt/args.h>

#include "core/base/warning_codes.h"
#include "core/base/words.h"

namespace floortrace {
namespace {

struct Wording {
  std::string_view english;  // translations/update.py collects these.
  Warning::Remedy remedy = Warning::Remedy::none;
};

Wording wording_of(WarningCode code) {
  using enum WarningCode;
  using Remedy = Warning::Remedy;
  switch (code) {
    case as_worded:
      break;
    case passed_over:
      return {"{}; it is passed over"};
    case unreadable_folder:
      return {"{}: is passed over: {}"};
    case in_other_cameras_folder:
      return {"{}: is passed over, since it lies in the folder of another camera"};
    case truncated:
      return {
          "{}: is truncated: it has {} of at least {} bytes; the {} frames that are left are used"};
    case shorter_than_stated:
      return {"{}: is truncated, or seqinfo.ini is wrong: it has {} frames, but that says {}"};
    case frames_lost:
      return {"{}: is damaged or truncated; the {} frames that can be read are used"};
    case unstamped_frames_lost:
      return {
          "{}: is damaged or truncated; the {} frames that can be read are used. It has no time "
          "stamps, so times after a lost frame are too early"};
    case concealed_damage:
      return {"{}: is damaged, first near frame {}; people may be missed or misplaced there"};
    case size_changes:
      return {
          "{}: its picture changes size from {} x {} to {} x {} at frame {}; all of it is scaled "
          "to one size, and the point pairs hold only if it shows the same view"};
    case size_changes_between_parts:
      return {
          "{}: its picture changes size from {} x {} in the part before to {} x {}; all of it is "
          "scaled to one size, and the point pairs hold only if it shows the same view"};
    case other_video_stream:
      return {
          "{0}: has another video stream, number {1} of {2} x {3}, which is passed over; `ffmpeg "
          "-i FILE -map 0:{1} -c copy other.mkv` makes a file of it"};
    case repeated_frames:
      return {
          "camera {}: about {:.0f}% of its frames repeat the one before, so it has only about "
          "{:.0f} different ones a second; positions and speeds are less sure"};
    case like_named_cameras:
      return {
          "{}: it is the first of {} files with like names, up to {}, which are each taken for a "
          "camera of its own. If they are parts of one recording, put them in a folder with a "
          "pairs.csv or a seqinfo.ini"};
    case no_frame_rate:
      return {"{}: nothing tells its frame rate, so {} a second is assumed",
              Remedy::other_frame_rate};
    case odd_pace:
      return {
          "camera {0}: nearly everybody moves at about {1:.1f} m/s, where walkers do {2}. If these "
          "people walk, its frame rate of {3:.4g} is wrong, and about {4} would fit",
          Remedy::other_frame_rate};
    case clock_jumps:
      return {
          "{}: its clock jumps, first at frame {} (jumps in all: {}); it is taken to go on without "
          "a pause, so times after that may be too early"};
    case wrong_stamps:
      return {
          "{}: {} of its {} frames have a wrong time stamp; they are spaced evenly between the "
          "others"};
    case missing_chapter:
      return {"{}: the chapter before it is missing, so times from here on are too early"};
    case misplaced_part:
      return {
          "{}: its name gives a start before the end of the part before, or over a week after it "
          "(such parts: {}); it is taken to follow without a pause"};
    case stated_starts_differ:
      return {
          "camera {}: its files say that it started {:.0f} s after camera {}, but both start at 0 "
          "here; if their clocks were right, set that as its offset"};
    case clock_is_out:
      return {
          "camera {}: by the people whom other cameras see too, the clock that is set for it is "
          "out by up to {:.2f} s. Aligning the cameras mends that",
          Remedy::align};
    case no_pairs:
      return {
          "camera {} has no point pairs: it is tracked, but left off the floor. Aligning the "
          "cameras may find some from the people",
          Remedy::align};
    case moves:
      return {
          "camera {} moves, so point pairs do not hold for it: it is tracked, but left off the "
          "floor"};
    case approximate_floor:
      return {
          "camera {}: its floor is approximate, since it comes from how tall people look; "
          "distances may be out by a fifth. Measured point pairs give true metres",
          Remedy::other_pairs};
    case swapped_pairs:
      return {
          "camera {}: the floor points of pairs {} and {} have changed places, so both are left "
          "out",
          Remedy::other_pairs};
    case wrong_pair:
      return {"camera {}: pair {} is {:.2f} m from where the others put it, so it is left out",
              Remedy::other_pairs};
    case pair_above_horizon:
      return {"camera {}: pair {} is above the horizon that the others give, so it is left out",
              Remedy::other_pairs};
    case pairs_disagree:
      return {
          "camera {}: its pairs disagree by about {:.1f} m, so its positions may be out by as much",
          Remedy::other_pairs};
    case pairs_outside_picture:
      return {"camera {}: {} of its pairs lie outside its picture of {} x {}", Remedy::other_pairs};
    case pairs_of_smaller_picture:
      return {
          "camera {}: the pairs in its file keep to the top left {:.0f}% of the picture, and "
          "people walk far outside them, as when pairs are clicked on a smaller size than {} x {}",
          Remedy::other_pairs};
    case pairs_in_corner:
      return {
          "camera {}: its pairs keep to the top left {:.0f}% of the picture, and people walk far "
          "outside them, where positions are guesses. By these pairs they are {:.3g} m tall",
          Remedy::other_pairs};
    case pairs_of_unsquare_pixels:
      return {
          "{}: the video's pixels are not square, and the pairs are taken to be clicked at {} x "
          "{}, not at {} x {}. Check the grid on the Calibrate page, or give the size as imWidth "
          "and imHeight in a seqinfo.ini",
          Remedy::other_pairs};
    case walking_outside_pairs:
      return {
          "camera {}: {:.0f}% of the walking is far outside its pairs, where positions are "
          "guesses; add pairs there",
          Remedy::other_pairs};
    case pairs_in_other_unit:
      return {
          "camera {0}: by its pairs people are {1:.3g} m tall, as they would be if the unit were "
          "{2}. If it is, head the columns floor_x ({2}) and floor_y ({2})",
          Remedy::other_pairs};
    case pairs_in_mercator:
      return {
          "camera {}: by its pairs people are {:.3g} m tall, as they would be in Web Mercator, "
          "whose unit is not the metre. If the pairs are in that, give latitude and longitude "
          "instead",
          Remedy::other_pairs};
    case pairs_at_other_scale:
      return {
          "camera {}: by its pairs people are {:.3g} m tall, which differs from an adult's height "
          "by a factor of about {:.3g}",
          Remedy::other_pairs};
    case positions_withheld:
      return {
          "camera {}: its pairs cannot be right, so it gives no floor positions until they are "
          "mended",
          Remedy::other_pairs};
    case on_other_map:
      return {
          "camera {}: its pairs are {:.0f} km from those of camera {}, so the two are not in one "
          "coordinate system",
          Remedy::other_pairs};

    case view_shifts:
      return {
          "camera {}: its view shifts by {:.0f} pixels at {:.1f} s (frame {}), so it was moved. "
          "Its pairs are taken to hold for frame {}, and follow the shift"};
    case view_lost:
      return {
          "camera {}: its picture cannot be matched with the view that its pairs are for, so it "
          "gives no floor positions for {:.1f} s in all, first at {:.1f} s (frame {}). Its pairs "
          "are taken to hold for frame {}; another view needs a camera and pairs of its own"};
    case unknown_motion:
      return {"camera {} moves, but has neither footage nor a gmc.txt to tell how"};
    case nobody_found:
      return {
          "camera {}: things move in its picture, but the detector finds nobody. If people are "
          "there, a few marked frames teach it how they look",
          Remedy::teach};
    case own_model_finds_nobody:
      return {
          "camera {}: things move in its picture, but the detector finds nobody with the model "
          "that was chosen"};
    case people_missed:
      return {
          "camera {}: {:.0f}% of the movement in its picture belongs to nobody. If it is people "
          "who move there, they are being missed, and a few marked frames teach the detector how "
          "they look. In the window, Layers > Unexplained Movement shows where",
          Remedy::teach};
    case detections_not_followed:
      return {
          "camera {}: {:.0f}% of the strong detections belong to nobody: they could not be "
          "followed for long enough"};
    case detections_doubled:
      return {
          "camera {}: {:.0f}% of the strong detections belong to nobody: they lie on other boxes"};
    case never_moves:
      return {
          "camera {}: person {} never moves, and may be a dummy or a poster, or somebody who sits. "
          "It is counted until a mask leaves it out; the window offers one",
          Remedy::mask};
    case unheeded_corrections:
      return {
          "corrections that do not fit this run's boxes: {}; they are kept, and the Review page "
          "lists them"};
    case boxes_after_end:
      return {"{}: boxes after the last frame that can be read are left out: {}"};
    case boxes_outside_picture:
      return {"{}: {:.0f}% of its boxes lie outside the {} x {} picture"};
    case boxes_miss_labels:
      return {
          "{}: hardly any of its boxes lies on a labelled one. It has frames {} to {}, and the "
          "labels {} to {}"};
    case frames_shifted:
      return {
          "{}: its boxes would fit the labels better with {} added to its frames; they may count "
          "from another number"};
    case no_scored_labels:
      return {"{}: has no box to score: all are of other classes, or flagged to be ignored"};
    case no_boxes:
      return {"{}: holds no box of a person"};
    case positions_miss_labels:
      return {
          "{}: hardly any of its positions is near a labelled one; both must be in metres on the "
          "same floor, with frames from 1"};
  }
  return {.english = "{}"};
}

// The flag or the key that answers a warning. The window offers a button instead.
std::string_view command_hint_for(WarningCode code) {
  switch (code) {
    case WarningCode::no_frame_rate:
      return "; --frame-rate, or frameRate in a seqinfo.ini, sets it";
    case WarningCode::odd_pace:
      return " (--frame-rate {0}={4})";
    case WarningCode::clock_is_out:
    case WarningCode::no_pairs:
      return " (--align)";
    case WarningCode::detections_not_followed:
      return ". people.min_seen_s sets how long is enough";
    case WarningCode::boxes_miss_labels:
      return "; --first-frame, --stride, --boxes and --pixels say how it is read";
    case WarningCode::frames_shifted:
      return ", which --first-frame sets";
    default:
      return {};
  }
}

std::string with_arguments(std::string_view form, const std::vector<Warning::Argument>& arguments) {
  fmt::dynamic_format_arg_store<fmt::format_context> values;
  for (const Warning::Argument& argument : arguments)
    std::visit([&values](const auto& value) { values.push_back(value); }, argument);
  return fmt::vformat(form, values);
}

}  // namespace

Warning::Remedy Warning::remedy_of(WarningCode code) {
  return wording_of(code).remedy;
}

std::string Warning::sentence() const {
  return with_arguments(translated(wording_of(code).english), arguments);
}

std::string Warning::text() const {
  return sentence() + by_audience(with_arguments(command_hint_for(code), arguments), {});
}

}  // namespace floortrace
