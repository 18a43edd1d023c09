#include "ui/calibrate/pair_advice.h"

#include <algorithm>

#include "core/projection/rectangle.h"
#include "ui/calibrate/pair_painting.h"
#include "ui/convert.h"
#include "ui/shell/actions.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr int kLeastPairs = 4;
constexpr double kWorthRefiningM = 0.05;

// For a button, where an ampersand would mark a key.
QString name_of(const Camera& camera) {
  return text_of(camera.name).replace('&', "&&");
}

}  // namespace

PairAdvice::PairAdvice(Document& document, PairEditor& editor, const Actions& actions,
                       QWidget* parent)
    : Banner(false, parent),
      document_(document),
      editor_(editor),
      actions_(actions),
      x_(metre_field(tr("Floor x"), -1e8, 1e8)),
      y_(metre_field(tr("Floor y"), -1e8, 1e8)),
      coordinates_(panel(row({plain_label(tr("x")), x_, plain_label(tr("y")), y_}))) {
  add_field(coordinates_);
  on_enter(coordinates_, [this] { place_typed(); });
  connect(&editor, &PairEditor::changed, this, &PairAdvice::refresh);
  refresh();
}

void PairAdvice::set_instruction(const QString& instruction) {
  instruction_ = instruction;
  refresh();
}

void PairAdvice::set_silent(bool is_silent) {
  is_silent_ = is_silent;
  setVisible(!is_silent);
  refresh();
}

void PairAdvice::place_typed() {
  x_->interpretText();
  y_->interpretText();
  editor_.place({Side::floor, {x_->value(), y_->value()}});
}

void PairAdvice::refresh() {
  coordinates_->setVisible(editor_.awaits(Side::floor) && editor_.neighbour() == nullptr);
  if (is_silent_ || editor_.camera() == nullptr) return;
  if (!guide_placing() && !warn()) point_onwards();
}

bool PairAdvice::guide_placing() {
  const auto cancel = [this] { actions_.escape->trigger(); };
  const auto count = std::ranges::count(editor_.pairs(), true, &PointPair::enabled);
  const std::optional<Plan>& plan = document_.scene().plan;
  const auto& half = editor_.half();
  if (!instruction_.isEmpty()) {
    say(Tone::hint, instruction_, tr("Cancel"), cancel);
  } else if (editor_.awaits(Side::neighbour) && editor_.neighbour() != nullptr) {
    say(Tone::hint, tr("Now click the same spot in %1.").arg(text_of(editor_.neighbour()->name)),
        tr("Cancel"), cancel);
  } else if (editor_.awaits(Side::floor)) {
    say(Tone::hint, tr("Now click the same spot on the floor, or type where it was measured."),
        tr("Add Pair"), [this] { place_typed(); });
  } else if (half) {
    say(Tone::hint, tr("Now click the same spot in the picture."), tr("Cancel"), cancel);
  } else if (editor_.camera()->moving) {
    say(Tone::caution, tr("This camera is marked as moving, so no pairs hold for it. It is "
                          "tracked, but left off the floor."));
  } else if (plan && !plan->has_scale) {
    say(Tone::caution,
        tr("The plan has no scale yet, so points clicked on it would not be in metres."),
        tr("Go to Cameras"), [this] { actions_.page(Page::cameras)->trigger(); });
  } else if (count < kLeastPairs) {
    guide_first_pairs();
  } else {
    return false;
  }
  return true;
}

void PairAdvice::guide_first_pairs() {
  const Scene& scene = document_.scene();
  const auto placed = std::ranges::find_if(scene.cameras, [this](const Camera& each) {
    return each.id != editor_.camera()->id && document_.floor(each.id).fit;
  });
  const QString on_floor =
      tr("Click a spot on the ground in the picture, then the same spot on the floor. Spread a "
         "dozen such pairs over where people walk; a grid appears from the fourth.");
  if (editor_.neighbour() != nullptr) {
    say(Tone::hint,
        tr("Click a spot on the ground in one picture, then the same spot in the other. Somebody's "
           "feet will do, if both show the same moment. Spread a dozen over where people walk."));
  } else if (may_define_floor(scene)) {
    say(Tone::hint,
        tr("With no plan, mark a rectangle on the ground whose sides you know. Or click a spot in "
           "the picture and type where it was measured. Align Cameras gives an approximate floor "
           "with no click at all."),
        tr("Mark a Rectangle"), [this] { Q_EMIT rectangle_wanted(); });
  } else if (placed != scene.cameras.end()) {
    say(Tone::hint,
        scene.plan ? on_floor
                   : tr("Show a camera that is on the floor beside this one, and click the same "
                        "spots in both. Or let Align Cameras place this one by the people."),
        tr("Show %1 Beside It").arg(name_of(*placed)),
        [this, id = placed->id] { Q_EMIT neighbour_wanted(id); });
  } else {
    say(Tone::hint, on_floor);
  }
}

bool PairAdvice::warn() {
  const Diagnosis& diagnosis = editor_.diagnosis();
  const auto suspect = std::ranges::find_if(diagnosis.pairs, &PairCheck::is_suspect);
  const std::optional<double> typical_m = diagnosis.typical_error_m();
  const auto count = std::ranges::count(editor_.pairs(), true, &PointPair::enabled);
  const Camera* next = next_camera();
  if (const std::optional<PairSwap> swap = diagnosis.swap) {
    say(Tone::alarm, sentence_of(text_of(swap_words(*swap))) + '.', tr("Swap Them"),
        [this, swap] { editor_.swap_floor_points(*swap); });
  } else if (editor_.camera()->is_approximate()) {
    warn_of_approximate_floor();
  } else if (suspect != diagnosis.pairs.end()) {
    const auto pair = static_cast<int>(suspect - diagnosis.pairs.begin());
    const QString what =
        suspect->error_m ? tr("Pair %1 is %L2 m from where the others put it.")
                               .arg(pair + 1)
                               .arg(*suspect->error_m, 0, 'f', 2)
                         : tr("Pair %1 is above the horizon that the others give.").arg(pair + 1);
    say(Tone::alarm, tr("%1 Drag it to the right spot, or leave it out.").arg(what),
        tr("Disable Pair %1").arg(pair + 1), [this, pair] {
          editor_.change(pair, tr("Disable pair"), [](PointPair& wrong) { wrong.enabled = false; });
        });
  } else if (editor_.fit() == nullptr) {
    say(Tone::alarm,
        tr("No projection yet: %1.").arg(document_.floor(editor_.camera()->id).problem));
  } else if (diagnosis.is_mirrored) {
    say(Tone::caution, tr("The floor is a mirror image of what the camera sees. Check whether x "
                          "and y are swapped, or one of them runs backwards."));
  } else if (count < kCheckablePairs && next != nullptr && !document_.scene().plan) {
    say(Tone::hint,
        tr("The grid should lie flat on the ground, in squares. Spots that you click in the next "
           "camera and this one will add to its pairs."),
        tr("Next: %1").arg(name_of(*next)), [this, id = next->id] { Q_EMIT camera_wanted(id); });
  } else if (count < kCheckablePairs) {
    say(Tone::hint, tr("The grid should lie flat on the ground. Add more pairs: with %1 so far, a "
                       "wrong click could go unnoticed.")
                        .arg(count));
  } else if (editor_.checker().refinement_m() > kWorthRefiningM) {
    say(Tone::hint,
        tr("The tied spots rest on one camera so far. Refining all cameras together moves them by "
           "up to %L1 m.")
            .arg(editor_.checker().refinement_m(), 0, 'f', 2),
        tr("Refine Together"), [this] { editor_.refine_together(); });
  } else if (typical_m > kPoorErrorM) {
    say(Tone::caution, tr("The pairs disagree by about %L1 m, so positions may be out by as much.")
                           .arg(typical_m.value_or(0), 0, 'f', 1));
  } else if (has_many_strays(diagnosis)) {
    say(Tone::caution, tr("%L1% of the walking is far from any pair (the orange dots), where "
                          "positions are guesses. Add pairs there.")
                           .arg(qRound(100 * diagnosis.stray_share)));
  } else {
    return false;
  }
  return true;
}

void PairAdvice::warn_of_approximate_floor() {
  const QString text =
      tr("This floor is approximate: it comes from how tall people look, so "
         "distances may be out by a fifth.");
  if (may_define_floor(document_.scene())) {
    say(Tone::caution, text, tr("Mark a Rectangle"), [this] { Q_EMIT rectangle_wanted(); });
  } else {
    say(Tone::caution, text, tr("Delete These Pairs"), [this] {
      editor_.select_all();
      editor_.remove_selected();
    });
  }
}

const Camera* PairAdvice::next_camera() const {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  const auto next = std::ranges::find_if(cameras, [this](const Camera& each) {
    return !each.moving && !document_.floor(each.id).fit;
  });
  return next == cameras.end() ? nullptr : &*next;
}

void PairAdvice::point_onwards() {
  const std::optional<double> typical_m = editor_.diagnosis().typical_error_m();
  // Pairs that were computed from one projection always agree.
  const bool is_placed = editor_.camera()->calibration.origin == Calibration::Origin::neighbour;
  const QString verdict =
      is_placed ? tr("It was placed by people whom other cameras see. Check that the grid fits the "
                     "ground.")
      : typical_m ? tr("The pairs agree, typically to %L1 m.").arg(*typical_m, 0, 'f', 2)
                  : tr("Checking the pairs…");
  if (const Camera* next = next_camera()) {
    say(Tone::well, verdict, tr("Next: %1").arg(name_of(*next)),
        [this, id = next->id] { Q_EMIT camera_wanted(id); });
  } else if (document_.is_result_current()) {
    say(Tone::well, verdict, tr("Next: Review"),
        [this] { actions_.page(Page::review)->trigger(); });
  } else {
    say(Tone::well, verdict, tr("Run"), [this] { actions_.run->trigger(); });
  }
}

}  // namespace floortrace::ui
