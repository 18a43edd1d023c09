#include "core/store/packing.h"

#include <sstream>

#include <cereal/archives/portable_binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/memory.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>
#include <fmt/format.h>
#include <xxhash.h>

#include "core/base/digest.h"
#include "core/base/warning_codes.h"
#include "core/networks/conv_net.h"
#include "core/networks/ground_network.h"
#include "core/networks/network.h"
#include "core/scene/fisheye.h"
#include "core/scene/result.h"
#include "core/scene/survey.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

void serialize(auto& archive, Pixel& pixel) {
  archive(pixel.x, pixel.y);
}
void serialize(auto& archive, FloorPoint& point) {
  archive(point.x, point.y);
}
void serialize(auto& archive, Purity& purity) {
  archive(purity.frame, purity.probability);
}
void serialize(auto& archive, Box& box) {
  archive(box.left, box.top, box.width, box.height);
}
void serialize(auto& archive, Pane& pane) {
  archive(pane.shares);
}
void serialize(auto& archive, Affine& map) {
  archive(map.xx, map.xy, map.tx, map.yx, map.yy, map.ty);
}
void serialize(auto& archive, ViewShift& shift) {
  archive(shift.frame, shift.after_from_before);
}
void serialize(auto& archive, FrameSpan& span) {
  archive(span.first, span.end);
}
void serialize(auto& archive, ShiftSearch& search) {
  archive(search.shifts, search.lost);
}
void serialize(auto& archive, Keyframe& key) {
  archive(key.frame, key.seek_target, key.checksum);
}
void serialize(auto& archive, DoubtfulStep& doubt) {
  archive(doubt.frame, doubt.margin);
}
void serialize(auto& archive, FootPosition& foot) {
  FloorEstimate& at = foot.estimate;
  archive(foot.frame, at.point.x, at.point.y, at.covariance.xx, at.covariance.xy, at.covariance.yy);
}
void serialize(auto& archive, LookSample& look_sample) {
  archive(look_sample.frame, look_sample.look.sum, look_sample.look.sum_of_squares,
          look_sample.look.count);
}
void serialize(auto& archive, TrackBox& box) {
  archive(box.frame, box.box, box.score, box.source);
}
void save(auto& archive, const CameraTrack& track) {
  archive(track.camera, track.boxes.get());
}
void load(auto& archive, CameraTrack& track) {
  archive(track.camera, track.boxes.edit());
}
void serialize(auto& archive, PathPoint& point) {
  archive(point.tick, point.point.x, point.point.y, point.source);
}
void serialize(auto& archive, Transit& transit) {
  archive(transit.look_odds, transit.route_count, transit.usual_s);
}
void serialize(auto& archive, Portal& portal) {
  archive(portal.camera, portal.place, portal.exits, portal.last_exits, portal.entries,
          portal.newcomers);
}
void serialize(auto& archive, Route& route) {
  archive(route.from, route.to, route.count, route.usual_s, route.spread);
}
void serialize(auto& archive, Light& light) {
  archive(light.first_frame, light.centre);
}
void serialize_past_looks(auto& archive, SiteModel& model) {
  TransitModel& transits = model.transits;
  archive(transits.portals, transits.routes, transits.return_share, model.overlaps,
          model.disagreement_m);
}
void serialize(auto& archive, SiteModel& model) {
  LookModel& looks = model.looks;
  archive(looks.lights, looks.axes, looks.repeatability, looks.in_one_camera, looks.across_cameras,
          looks.strangers_deviation, looks.lookalike_share);
  serialize_past_looks(archive, model);
}
void load(auto& archive, SiteModelBeforeVersion9& old) {
  LookModel& looks = old.model.looks;
  std::map<CameraId, std::vector<float>> centres;
  archive(centres, looks.axes, looks.repeatability);
  for (auto& [camera, centre] : centres) looks.lights[camera] = {{0, std::move(centre)}};
  double unused = 0;
  archive(looks.in_one_camera, unused, unused, looks.strangers_deviation, looks.lookalike_share,
          unused, looks.across_cameras, unused, unused, unused, unused, unused);
  serialize_past_looks(archive, old.model);
}
void serialize(auto& archive, PositionNetwork& network) {
  archive(network.parameters, network.output_origin, network.output_scale);
}

void serialize(auto& archive, LearnedProjection& learned) {
  archive(learned.of_midpoints, learned.of_ground);
}

void serialize(auto& archive, Weights& weights) {
  archive(weights.kind, weights.embedder, weights.embedding_size, weights.parameters);
}

void serialize(auto& archive, Provenance& made) {
  archive(made.version, made.method, made.models, made.networks, made.options);
}

void serialize(auto& archive, Warning& warning) {
  archive(warning.code, warning.arguments, warning.remedy, warning.camera_number,
          warning.likely_rate_hz);
}
void load(auto& archive, WarningBeforeVersion9& old) {
  std::string sentence;
  archive(sentence);
  Warning& warning = old.warning = Warning(WarningCode::as_worded, sentence);
  archive(warning.remedy, warning.camera_number, warning.likely_rate_hz);
}
void serialize(auto& archive, TimeOfDay& time) {
  archive(time.since_1970_s, time.is_utc, time.precision_s);
}
// Only a part's own clock is packed, which starts at 0.
void serialize(auto& archive, FrameClock& clock) {
  archive(clock.rate_hz, clock.frame_count, clock.uneven_times_s);
}

void load(auto& archive, PartBeforeVersion6& old) {
  FootagePart& part = old.part;
  archive(part.fingerprint, part.size.width, part.size.height, part.frame_count, part.stamps,
          part.keyframes);
}

// The path is kept in a table of its own.
void serialize(auto& archive, FootagePart& part) {
  archive(part.fingerprint, part.size.width, part.size.height, part.frame_count, part.stamps,
          part.keyframes, part.seeks_by_byte, part.stored_size.width, part.stored_size.height,
          part.clock, part.created_at, part.flaws, part.starts_at, part.overlapping_frames,
          part.is_provisional);
}

void load(auto& archive, PartBeforeVersion9& old) {
  FootagePart& part = old.part;
  std::vector<std::string> flaws;
  archive(part.fingerprint, part.size.width, part.size.height, part.frame_count, part.stamps,
          part.keyframes, part.seeks_by_byte, part.stored_size.width, part.stored_size.height,
          part.clock, part.created_at, flaws, part.starts_at, part.overlapping_frames);
  for (const std::string& flaw : flaws) part.flaws.emplace_back(WarningCode::as_worded, flaw);
}

void serialize(auto& archive, Fisheye& fisheye) {
  archive(fisheye.centre, fisheye.px_per_radian, fisheye.down);
}
void serialize(auto& archive, Survey& survey) {
  archive(survey.top_px, survey.slope, survey.least_px, survey.most_px, survey.people_in_view);
}
void serialize(auto& archive, DetectionTally& tally) {
  archive(tally.found, tally.missed, tally.invented);
}
void serialize(auto& archive, TaughtDetector& taught) {
  archive(taught.fingerprint, taught.stock, taught.network, taught.size.width, taught.size.height,
          taught.survey, taught.person_px, taught.is_from_above, taught.threshold,
          taught.least_stock_score, taught.before, taught.after, taught.frames, taught.footage);
}
void serialize(auto& archive, ConvLayer& layer) {
  archive(layer.kind, layer.inputs, layer.channels, layer.first_channel, layer.side, layer.stride,
          layer.weights, layer.biases);
}
void serialize(auto& archive, ConvNet& network) {
  Feeding& feeding = network.feeding;
  archive(network.layers, feeding.wants_rgb, feeding.mean, feeding.deviation, network.shared_layers,
          network.joint, network.first_head_layer);
}

void serialize(auto& archive, Stir& stir) {
  archive(stir.frame, stir.place, stir.figure, stir.amount);
}
void serialize(auto& archive, SearchedFrame& search) {
  archive(search.frame, search.areas, search.view_step);
}
void serialize(auto& archive, Findings& findings) {
  archive(findings.detections, findings.searches, findings.stirs);
}
void save(auto& archive, const Unexplained& unexplained) {
  archive(unexplained.share, unexplained.is_large, unexplained.places.get());
}
void load(auto& archive, Unexplained& unexplained) {
  archive(unexplained.share, unexplained.is_large, unexplained.places.edit());
}

void serialize(auto& archive, PointPair& pair) {
  archive(pair.pixel, pair.floor, pair.planes, pair.enabled, pair.tie);
}
void serialize(auto& archive, CameraAsRead& read) {
  archive(read.name, read.pairs, read.rate_hz, read.offset_s, read.moving);
}
void serialize(auto& archive, SceneAsRead& read) {
  archive(read.area, read.options);
}

void serialize(auto& archive, Anchor& anchor) {
  archive(anchor.camera, anchor.frame, anchor.box);
}

void serialize(auto& archive, Verdict& verdict) {
  archive(verdict.place, verdict.after_s, verdict.is_forward, verdict.at_least, verdict.kind);
}
void serialize(auto& archive, Tally& tally) {
  archive(tally.camera, tally.from_s, tally.to_s, tally.forward, tally.back);
}
void serialize(auto& archive, Landmark& landmark) {
  archive(landmark.place, landmark.camera, landmark.pixel, landmark.beyond, landmark.is_mirrored);
}

// Without its embedding: ours are in the cache, and given ones in a table of their own.
void serialize(auto& archive, Detection& detection) {
  archive(detection.frame, detection.box, detection.score);
}

void serialize(auto& archive, ImportedTracks& tracks) {
  archive(tracks.fingerprint, tracks.boxes);
  for (Detection& box : tracks.boxes) archive(box.track);
}

void serialize(auto& archive, Given& given) {
  archive(given.fingerprint, given.detections, given.motion);
}

void load(auto& archive, GivenBeforeVersion4& old) {
  archive(old.given);
  if (!old.given.detections) return;
  for (Detection& detection : *old.given.detections) {
    Embedding embedding;
    archive(embedding);
    detection.embedding = hold_embedding(std::move(embedding));
  }
}

namespace {

// The letter tells it from the checksum of format versions 1 and 2: eight hexadecimal digits of a
// SHA-256, which was too slow for a long recording.
std::string checksum_of(std::string_view bytes) {
  return fmt::format("x{:016x}", XXH3_64bits(bytes.data(), bytes.size()));
}

std::optional<std::string_view> checked_content(std::string_view bytes) {
  const bool is_old = !bytes.starts_with('x');
  const std::string_view stated = bytes.substr(0, is_old ? 8 : 17);
  bytes.remove_prefix(stated.size());
  if (stated != (is_old ? Digest().add_bytes(bytes).finish().substr(0, 8) : checksum_of(bytes)))
    return std::nullopt;
  return bytes;
}

// Reads bytes where they are.
class ViewBuffer : public std::streambuf {
 public:
  explicit ViewBuffer(std::string_view bytes) {
    char* const first = const_cast<char*>(bytes.data());
    setg(first, first, first + bytes.size());
  }
};

}  // namespace

template <typename Value>
std::string pack(const Value& value) {
  std::ostringstream stream;
  cereal::PortableBinaryOutputArchive archive(stream);
  archive(value);
  return checksum_of(stream.view()).append(stream.view());
}

bool passes_checksum(std::string_view bytes) {
  return checked_content(bytes).has_value();
}

template <typename Value>
Value unpack(std::string_view bytes) {
  const std::optional<std::string_view> content = checked_content(bytes);
  if (!content) throw DamagedData();
  ViewBuffer buffer(*content);
  std::istream stream(&buffer);
  Value value{};
  try {
    cereal::PortableBinaryInputArchive archive(stream);
    archive(value);
  } catch (const cereal::Exception&) {
    throw DamagedData();
  }
  return value;
}

#define FLOORTRACE_PACKABLE(Value)         \
  template std::string pack(const Value&); \
  template Value unpack(std::string_view)

template PartBeforeVersion6 unpack(std::string_view);
template GivenBeforeVersion4 unpack(std::string_view);
template std::vector<WarningBeforeVersion9> unpack(std::string_view);
template std::vector<PartBeforeVersion9> unpack(std::string_view);
template std::optional<SiteModelBeforeVersion9> unpack(std::string_view);
FLOORTRACE_PACKABLE(CameraAsRead);
FLOORTRACE_PACKABLE(SceneAsRead);
FLOORTRACE_PACKABLE(decltype(Result::off_floor));
FLOORTRACE_PACKABLE(decltype(Result::projection_networks));
FLOORTRACE_PACKABLE(Survey);
FLOORTRACE_PACKABLE(Fisheye);
FLOORTRACE_PACKABLE(TaughtDetector);
FLOORTRACE_PACKABLE(ConvNet);
FLOORTRACE_PACKABLE(std::vector<Box>);
FLOORTRACE_PACKABLE(Findings);
FLOORTRACE_PACKABLE(decltype(Result::unexplained));
FLOORTRACE_PACKABLE(std::vector<bool>);
FLOORTRACE_PACKABLE(std::vector<std::uint64_t>);
FLOORTRACE_PACKABLE(std::vector<Embedding>);
FLOORTRACE_PACKABLE(Weights);
FLOORTRACE_PACKABLE(Provenance);
FLOORTRACE_PACKABLE(std::vector<Fundamental>);
FLOORTRACE_PACKABLE(decltype(Calibration::outlines));
FLOORTRACE_PACKABLE(decltype(Camera::masks));
FLOORTRACE_PACKABLE(std::vector<Purity>);
FLOORTRACE_PACKABLE(Affine);
FLOORTRACE_PACKABLE(Pane);
FLOORTRACE_PACKABLE(std::optional<SiteModel>);
FLOORTRACE_PACKABLE(std::optional<Transit>);
FLOORTRACE_PACKABLE(decltype(Result::motions));
FLOORTRACE_PACKABLE(decltype(Result::strides));
FLOORTRACE_PACKABLE(std::vector<FootPosition>);
FLOORTRACE_PACKABLE(std::vector<LookSample>);
FLOORTRACE_PACKABLE(std::vector<PersonId>);
FLOORTRACE_PACKABLE(CameraMotion);
FLOORTRACE_PACKABLE(Embedding);
FLOORTRACE_PACKABLE(std::vector<FootagePart>);
FLOORTRACE_PACKABLE(std::optional<TimeOfDay>);
FLOORTRACE_PACKABLE(std::vector<Warning>);
FLOORTRACE_PACKABLE(Given);
FLOORTRACE_PACKABLE(ShiftSearch);
FLOORTRACE_PACKABLE(ImportedTracks);
FLOORTRACE_PACKABLE(std::vector<FloorPoint>);
FLOORTRACE_PACKABLE(std::vector<Pixel>);
FLOORTRACE_PACKABLE(std::vector<Verdict>);
FLOORTRACE_PACKABLE(std::vector<Tally>);
FLOORTRACE_PACKABLE(std::vector<Landmark>);
FLOORTRACE_PACKABLE(LearnedProjection);
FLOORTRACE_PACKABLE(std::vector<CameraTrack>);
FLOORTRACE_PACKABLE(std::vector<Detection>);
FLOORTRACE_PACKABLE(std::vector<double>);
FLOORTRACE_PACKABLE(std::vector<DoubtfulStep>);
FLOORTRACE_PACKABLE(std::vector<PathPoint>);
FLOORTRACE_PACKABLE(std::vector<std::string>);

}  // namespace floortrace
