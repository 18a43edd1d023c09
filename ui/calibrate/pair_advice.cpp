#include "ui/calibrate/pair_advice.h"

#include <QDoubleSpinBox>
#include <QShortcut>
#include <algorithm>

#include "ui/calibrate/pair_painting.h"
#include "ui/convert.h"
#include "ui/shell/actions.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr int kLeastPairs = 4;

QDoubleSpinBox* coordinate_field(const QString& name) {
  auto* field = new QDoubleSpinBox;
  field->setAccessibleName(name);
  field->setRange(-1e8, 1e8);
  field->setDecimals(3);
  field->setButtonSymbols(QAbstractSpinBox::NoButtons);
  field->setSuffix(PairAdvice::tr(" m"));
  field->setFixedWidth(115);
  return field;
}

}  // namespace

PairAdvice::PairAdvice(Document& document, PairEditor& editor, const Actions& actions,
                       QWidget* parent)
    : Banner(false, parent),
      document_(document),
      editor_(editor),
      actions_(actions),
      x_(coordinate_field(tr("Floor x"))),
      y_(coordinate_field(tr("Floor y"))),
      coordinates_(panel(row({plain_label(tr("x")), x_, plain_label(tr("y")), y_}))) {
  add_field(coordinates_);
  auto* enter = new QShortcut(coordinates_);
  enter->setKeys({Qt::Key_Return, Qt::Key_Enter});
  enter->setContext(Qt::WidgetWithChildrenShortcut);
  connect(enter, &QShortcut::activated, this, &PairAdvice::place_typed);
  connect(&editor, &PairEditor::changed, this, &PairAdvice::refresh);
  refresh();
}

void PairAdvice::set_instruction(const QString& instruction) {
  instruction_ = instruction;
  refresh();
}

void PairAdvice::place_typed() {
  x_->interpretText();
  y_->interpretText();
  editor_.place(Side::floor, {x_->value(), y_->value()});
}

void PairAdvice::refresh() {
  const auto& half = editor_.half();
  coordinates_->setVisible(half && half->side == Side::picture);
  if (editor_.camera() != nullptr && !guide_placing() && !warn()) point_onwards();
}

bool PairAdvice::guide_placing() {
  const auto cancel = [this] { actions_.escape->trigger(); };
  const auto count = std::ranges::count(editor_.pairs(), true, &PointPair::enabled);
  const std::optional<Plan>& plan = document_.scene().plan;
  const auto& half = editor_.half();
  if (!instruction_.isEmpty()) {
    say(Tone::hint, instruction_, tr("Cancel"), cancel);
  } else if (half && half->side == Side::picture) {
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
    say(Tone::hint, tr("Click a spot on the ground in the picture, then the same spot on the "
                       "floor. Spread a dozen such pairs over where people walk; "
                       "a grid appears from the fourth."));
  } else {
    return false;
  }
  return true;
}

bool PairAdvice::warn() {
  const Diagnosis& diagnosis = editor_.diagnosis();
  const auto suspect = std::ranges::find_if(diagnosis.pairs, &PairCheck::is_suspect);
  const std::optional<double> typical_m = diagnosis.typical_error_m();
  const auto count = std::ranges::count(editor_.pairs(), true, &PointPair::enabled);
  if (suspect != diagnosis.pairs.end()) {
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
  } else if (count < kCheckablePairs) {
    say(Tone::hint, tr("The grid should lie flat on the ground. Add more pairs: with %1 so far, a "
                       "wrong click could go unnoticed.")
                        .arg(count));
  } else if (typical_m > kPoorErrorM) {
    say(Tone::caution, tr("The pairs disagree by about %L1 m. Several may be wrong, or the ground "
                          "may need more than one plane.")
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

void PairAdvice::point_onwards() {
  const std::optional<double> typical_m = editor_.diagnosis().typical_error_m();
  const QString verdict =
      typical_m ? tr("The pairs agree, typically to %L1 m.").arg(*typical_m, 0, 'f', 2)
                : tr("Checking the pairs…");
  const std::vector<Camera>& cameras = document_.scene().cameras;
  const auto next = std::ranges::find_if(cameras, [this](const Camera& each) {
    return !each.moving && !document_.floor(each.id).fit;
  });
  if (next != cameras.end()) {
    say(Tone::well, verdict, tr("Next: %1").arg(text_of(next->name).replace('&', "&&")),
        [this, id = next->id] { Q_EMIT camera_wanted(id); });
  } else if (document_.is_result_current()) {
    say(Tone::well, verdict, tr("Next: Review"),
        [this] { actions_.page(Page::review)->trigger(); });
  } else {
    say(Tone::well, verdict, tr("Run"), [this] { actions_.run->trigger(); });
  }
}

}  // namespace floortrace::ui
