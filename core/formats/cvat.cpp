#include "core/formats/cvat.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>

#include <pugixml.hpp>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/seqinfo.h"

namespace floortrace {
namespace {

using Node = pugi::xml_node;

constexpr const char* kNumberAttribute = "person";

void add_texts(Node parent, std::initializer_list<std::pair<const char*, std::string>> children) {
  for (const auto& [name, text] : children) parent.append_child(name).text() = text.c_str();
}

Node with_attributes(Node node,
                     std::initializer_list<std::pair<const char*, std::string>> attributes) {
  for (const auto& [name, value] : attributes) node.append_attribute(name) = value.c_str();
  return node;
}

void add_task(Node task, const Camera& camera, PictureSize size) {
  const std::string last = std::to_string(camera.clock.frame_count - 1);
  add_texts(task, {{"name", printable(camera.name)},
                   {"size", std::to_string(camera.clock.frame_count)},
                   {"mode", "interpolation"},
                   {"overlap", "0"},
                   {"start_frame", "0"},
                   {"stop_frame", last}});
  Node label = task.append_child("labels").append_child("label");
  add_texts(label, {{"name", "person"}});
  Node attributes = label.append_child("attributes");
  for (const char* name : {kNumberAttribute, "name"})
    add_texts(attributes.append_child("attribute"), {{"name", name},
                                                     {"mutable", "False"},
                                                     {"input_type", "text"},
                                                     {"default_value", ""},
                                                     {"values", ""}});
  add_texts(task.append_child("segments").append_child("segment"),
            {{"id", "0"}, {"start", "0"}, {"stop", last}});
  add_texts(task.append_child("original_size"),
            {{"width", std::to_string(size.width)}, {"height", std::to_string(size.height)}});
}

void add_box(Node track, const Person& person, const TrackBox& each, bool is_outside) {
  Node box = with_attributes(track.append_child("box"),
                             {{"frame", std::to_string(each.frame + (is_outside ? 1 : 0))},
                              {"keyframe", "1"},
                              {"outside", is_outside ? "1" : "0"},
                              {"occluded", each.source == Source::filled ? "1" : "0"},
                              {"xtl", fixed(each.box.left, 2)},
                              {"ytl", fixed(each.box.top, 2)},
                              {"xbr", fixed(each.box.right(), 2)},
                              {"ybr", fixed(each.box.bottom(), 2)},
                              {"z_order", "0"}});
  with_attributes(box.append_child("attribute"), {{"name", kNumberAttribute}}).text() =
      number_of(person.id);
  if (!person.name.empty())
    with_attributes(box.append_child("attribute"), {{"name", "name"}}).text() =
        printable(person.name).c_str();
}

class CvatReader : private pugi::xml_tree_walker {
 public:
  CvatReader(const std::filesystem::path& file, const std::string& text, const Camera& camera)
      : file_(file), text_(text), camera_(camera) {
    const pugi::xml_parse_result parsed =
        document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed)
      fail_at(parsed.offset,
              worded("is not well-formed XML: {}", lower_case(parsed.description())));
    document_.traverse(*this);
    if (!root()) throw FileError(file, worded("is XML, but not CVAT's: it has no <annotations>"));
    if (!root().child("track") && !root().child("image").empty())
      throw FileError(
          file, worded("is \"CVAT for images\", which has no tracks; export \"CVAT for video\""));
    if (root().select_nodes("meta/project/tasks/task").size() > 1)
      throw FileError(file,
                      worded("holds a project of several videos; export each task by itself"));
  }

  BoxTable read() {
    read_scale();
    std::vector<Node> tracks;
    for (const Node track : root().children("track")) {
      if (!track.child("box").empty()) tracks.push_back(track);
    }
    const bool are_numbered =
        std::ranges::any_of(tracks, [](Node track) { return number_in(track).has_value(); });
    // A track that was added in CVAT has no number, and must not take an existing person's.
    int last_number = 0;
    for (const Node track : tracks)
      last_number = std::max(last_number, number_in(track).value_or(0));
    for (const Node track : tracks) {
      const std::optional<int> number =
          are_numbered ? number_in(track) : whole(track, "id", kLargest) + 1;
      read_track(track, number ? *number : ++last_number);
    }
    return std::move(table_);
  }

 private:
  static constexpr int kLargest = 1'000'000'000;

  Node root() const { return document_.child("annotations"); }

  bool for_each(Node& node) override {
    constexpr int kDeepest = 32;
    if (depth() > kDeepest) fail(node, worded("is nested deeper than the limit of {}", kDeepest));
    return true;
  }

  [[noreturn]] void fail_at(std::ptrdiff_t offset, const std::string& cause) const {
    const auto end = text_.begin() + std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(text_));
    throw FileError(file_, 1 + static_cast<int>(std::count(text_.begin(), end, '\n')), cause);
  }

  [[noreturn]] void fail(Node node, const std::string& cause) const {
    fail_at(node.offset_debug(), cause);
  }

  double number(Node node, const char* name) const {
    const std::string_view text = trimmed(node.attribute(name).value());
    const std::optional<double> value = parse_number(text);
    if (!value || std::abs(*value) > kLargest)
      fail(node, text.empty()
                     ? worded("{} is missing", name)
                     : worded("{} is \"{:.40}\", which is not a plain number", name, text));
    return *value;
  }

  int whole(Node node, const char* name, int most) const {
    const double value = number(node, name);
    if (value != std::floor(value) || value < 0 || value > most)
      fail(node, worded("{} is {}, but must be a whole number from 0 to {}", name, value, most));
    return static_cast<int>(value);
  }

  static std::optional<int> number_in(Node track) {
    const Node attribute =
        track.child("box").find_child_by_attribute("attribute", "name", kNumberAttribute);
    const double value = parse_number(trimmed(attribute.child_value())).value_or(0);
    return value >= 1 && value <= kLargest && value == std::floor(value)
               ? std::optional(static_cast<int>(value))
               : std::nullopt;
  }

  // The video may have been labelled at another size.
  void read_scale() {
    const Node size = root().select_node("meta//original_size").node();
    const double width = parse_number(trimmed(size.child_value("width"))).value_or(0);
    const double height = parse_number(trimmed(size.child_value("height"))).value_or(0);
    if (width < 1 || height < 1 || camera_.size.width == 0) return;
    table_.stated.unit = BoxUnit::square;
    scale_ = {camera_.size.width / width, camera_.size.height / height};
    const PictureSize stored = camera_.stored_size();
    const auto is_like = [](double a, double b) { return a <= 1.5 * b && b <= 1.5 * a; };
    if (!is_like(scale_.x, scale_.y) && !is_like(stored.width / width, stored.height / height))
      fail(size, worded("is of a {} x {} video, but camera {} is {} x {}", width, height,
                        camera_.name, camera_.size.width, camera_.size.height));
  }

  Box box_of(Node node) const {
    const double left = number(node, "xtl");
    const double top = number(node, "ytl");
    return {scale_.x * left, scale_.y * top, scale_.x * (number(node, "xbr") - left),
            scale_.y * (number(node, "ybr") - top)};
  }

  void read_track(Node track, int id) {
    constexpr std::size_t kMostBoxes = 5'000'000;
    const auto is_outside = [this](Node box) {
      return !box.attribute("outside").empty() && whole(box, "outside", 1) == 1;
    };
    const int frame_count = camera_.clock.frame_count > 0 ? camera_.clock.frame_count : kMostFrames;
    std::map<int, Node> keys;
    for (const Node box : track.children("box")) {
      const int frame = whole(box, "frame", frame_count - (is_outside(box) ? 0 : 1));
      if (!keys.emplace(frame, box).second)
        fail(box, worded("the track has two boxes in frame {}", frame));
    }
    for (auto key = keys.begin(); key != keys.end(); ++key) {
      if (is_outside(key->second)) continue;
      const auto next = std::next(key);
      const int length = next == keys.end() ? 1 : next->first - key->first;
      if (table_.rows.size() + length > kMostBoxes)
        fail(key->second, worded("holds more than the limit of {} boxes", kMostBoxes));
      const Box from = box_of(key->second);
      const Box to = length > 1 ? box_of(next->second) : from;
      for (int step = 0; step < length; ++step) {
        table_.rows.push_back({.numbered = {key->first + step, id,
                                            blend(from, to, static_cast<double>(step) / length)},
                               .class_name = track.attribute("label").value()});
      }
    }
  }

  const std::filesystem::path& file_;
  const std::string& text_;
  const Camera& camera_;
  pugi::xml_document document_;
  Pixel scale_{1, 1};
  BoxTable table_{
      .file = file_, .stated = {.first_frame = 0, .shape = BoxShape::sizes}, .may_have_jobs = true};
};

}  // namespace

std::string cvat_text(const Excerpt& excerpt, const Camera& camera, PictureSize size) {
  pugi::xml_document document;
  with_attributes(document.append_child(pugi::node_declaration),
                  {{"version", "1.0"}, {"encoding", "utf-8"}});
  Node root = document.append_child("annotations");
  add_texts(root, {{"version", "1.1"}});
  add_task(root.append_child("meta").append_child("task"), camera, size);
  int count = 0;
  for (const Person& person : excerpt.people) {
    const CameraTrack* chosen = person.track_in(camera.id);
    if (chosen == nullptr) continue;
    const std::vector<TrackBox>& all = excerpt.whole->find(person.id)->track_in(camera.id)->boxes;
    const Node track =
        with_attributes(root.append_child("track"),
                        {{"id", std::to_string(count++)}, {"label", "person"}, {"source", "auto"}});
    for (auto box = chosen->boxes.begin(); box != chosen->boxes.end(); ++box) {
      add_box(track, person, *box, false);
      // CVAT should interpolate the frames that a lower rate skips, but not those in which the
      // person was absent.
      const auto next = box + 1;
      const bool goes_on =
          next != chosen->boxes.end() &&
          std::ssize(within(all, box->frame, next->frame)) == next->frame - box->frame + 1;
      if (!goes_on && box->frame + 1 < camera.clock.frame_count) add_box(track, person, *box, true);
    }
  }
  std::ostringstream text;
  document.save(text, "  ");
  return std::move(text).str();
}

BoxTable parse_cvat(const std::filesystem::path& file, const std::string& text,
                    const Camera& camera) {
  return CvatReader(file, text, camera).read();
}

}  // namespace floortrace
