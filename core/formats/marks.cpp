#include "core/formats/marks.h"

#include <map>

#include <fmt/format.h>

#include "core/base/files.h"
#include "core/base/receipts.h"
#include "core/formats/box_reader.h"
#include "core/store/packing.h"

namespace floortrace {
namespace {

constexpr std::string_view kTaughtMagic = "Floortrace taught camera 1\n";

// A table can name a frame with nobody in it only by a box to be ignored that is too small to
// matter, and one that is not finished by one that covers it.
constexpr Box kSpeck{0, 0, 1, 1};

bool covers_picture(const Box& box, PictureSize size) {
  return clipped(box, size).area() > 0.99 * whole_of(size).area();
}

void require_footage(const Camera& camera, const std::filesystem::path& file) {
  if (!camera.footage)
    throw FileError(file, worded("camera {} has no footage to be taught on", camera.name));
}

}  // namespace

void import_marks(Camera& camera, const std::filesystem::path& file, const BoxRules& rules,
                  const Monitor& monitor) {
  require_footage(camera, file);
  const BoxFile read = read_boxes(file, BoxContent::marks, camera, rules, monitor);
  std::map<int, MarkedFrame> by_frame;
  for (const NumberedBox& each : read.boxes) {
    MarkedFrame& marked =
        by_frame.try_emplace(each.frame, MarkedFrame{.frame = each.frame - 1, .is_complete = true})
            .first->second;
    // A sliver of somebody at the picture's edge teaches nothing, and is left out.
    const Box inside = clipped(each.box, camera.size);
    if (each.role != NumberedBox::Role::scored) {
      if (covers_picture(each.box, camera.size)) {
        marked.is_complete = false;
      } else if (std::min(inside.width, inside.height) >= kLeastMarkPx) {
        marked.unsure.push_back(each.box);
      }
    } else if (std::min(inside.width, inside.height) >= kLeastMarkPx) {
      marked.people.push_back(each.box);
    } else if (inside.area() <= 0) {
      throw FileError(
          file, worded("frame {} has a box at {:.0f}, {:.0f} that is empty, or outside the {} x {} "
                       "picture of camera {}",
                       each.frame - 1 + read.first_frame.value_or(1), each.box.left, each.box.top,
                       camera.size.width, camera.size.height, camera.name));
    }
  }
  if (by_frame.empty()) throw FileError(file, worded("holds no marks"));
  for (auto& [frame, marked] : by_frame) put_marks(camera.marks, std::move(marked));
  ReceiptBook::note_as_input(file);
}

std::string marks_text(const Camera& camera) {
  std::string text;
  for (const MarkedFrame& marked : camera.marks) {
    const auto add = [&](const Box& square, bool is_person) {
      const Box box = rescaled(square, camera.size, camera.stored_size());
      text += fmt::format("{},-1,{:.2f},{:.2f},{:.2f},{:.2f},{:d}\n", marked.frame + 1, box.left,
                          box.top, box.width, box.height, is_person);
    };
    for (const Box& box : marked.people) add(box, true);
    for (const Box& box : marked.unsure) add(box, false);
    if (!marked.is_complete) {
      add(whole_of(camera.size), false);
    } else if (marked.people.empty()) {
      add(kSpeck, false);
    }
  }
  return text;
}

void import_taught(Camera& camera, const std::filesystem::path& file) {
  require_footage(camera, file);
  camera.taught = std::make_shared<const TaughtDetector>(read_packed_file<TaughtDetector>(
      file, kTaughtMagic, worded("is not an export of what a camera was taught")));
}

std::string taught_bytes(const TaughtDetector& taught) {
  return std::string(kTaughtMagic) + pack(taught);
}

}  // namespace floortrace
