#include "ui/results/audit_dialog.h"

#include <QSlider>

#include "ui/convert.h"
#include "ui/results/figures.h"
#include "ui/views/camera_view.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

QString AuditDialog::obstacle_to(const WatchedLine& line, const Scene& scene) {
  if (line.cameras.empty() || !scene.camera(line.cameras.front()).footage)
    return tr(
        "No camera with footage sees this line. File > Import > Tallies reads a count that was "
        "made elsewhere.");
  return {};
}

AuditDialog::AuditDialog(Document& document, WatchedLine line, QWidget* parent)
    : LineDialog(document, std::move(line), parent),
      tally_label_(heading({}, 1.5)),
      instruction_(plain_label({}, true)),
      progress_label_(quiet_label({}, true)) {
  setWindowTitle(tr("Audit of %1").arg(text_of(gauge().name)));
  // Skipping would leave people out of the tally.
  progress_->setAttribute(Qt::WA_TransparentForMouseEvents);
  keep_ = key_button(tr("Keep and Go On"), {Qt::Key_Return, Qt::Key_Enter}, [this] { keep(); });
  QLayout* keys =
      row({key_button(sentence_of(direction_title(true)), {Qt::Key_1}, [this] { count(true); }),
           key_button(sentence_of(direction_title(false)), {Qt::Key_2}, [this] { count(false); }),
           key_button(tr("Take Back"), {Qt::Key_Backspace},
                      [this] {
                        if (!tally_.empty()) tally_.pop_back();
                        show_tally();
                      }),
           key_button(tr("Start Again"), {Qt::Key_R}, [this] { start_again(); }), keep_, kStretch,
           key_button(tr("Close"), {Qt::Key_Escape}, [this] { accept(); })});
  setLayout(
      column({row({{instruction_, 1}, tally_label_}), {player_, 1}, progress_label_, keys}, 10));
  connect(this, &LineDialog::played_out, this, [this] {
    is_watched_ = true;
    show_tally();
  });
  connect(&document, &Document::scene_changed, this, &AuditDialog::draw_span);
  draw_span();
}

void AuditDialog::draw_span() {
  span_ = next_span_to_tally(gauge(), line_.recorded, document_.scene());
  player_->setEnabled(span_.has_value());
  start_again();
  show_progress();
}

void AuditDialog::start_again() {
  tally_.clear();
  is_watched_ = false;
  cue(span_.value_or(line_.recorded.spans().front()));
  show_tally();
}

void AuditDialog::count(bool is_forward) {
  if (span_) tally_.push_back(is_forward);
  show_tally();
}

void AuditDialog::keep() {
  const Camera& camera = *view_->camera();
  const auto forward = static_cast<int>(std::ranges::count(tally_, true));
  const Tally tally{camera.id, cued().from_s - camera.clock.offset_s,
                    cued().to_s - camera.clock.offset_s, forward,
                    static_cast<int>(tally_.size()) - forward};
  edit_line(tr("Tally a span"), [&](Gauge& line) { line.tallies.push_back(tally); });
}

void AuditDialog::show_tally() {
  const auto forward = std::ranges::count(tally_, true);
  tally_label_->setText(
      sentence_of(tr("%1: %2, %3: %4")
                      .arg(direction_title(true), Figures::count(forward), direction_title(false),
                           Figures::count(std::ssize(tally_) - forward))));
  tally_label_->setVisible(span_.has_value());
  keep_->setEnabled(span_ && is_watched_);
  if (!span_) {
    instruction_->setText(tr("The whole recording has been tallied."));
  } else if (is_watched_) {
    instruction_->setText(tr("Press Enter to keep this tally, or R to start the span again."));
  } else {
    instruction_->setText(tr("Press Space, and watch for %1. Somebody counts when their feet cross "
                             "the line: then press the key of their direction.")
                              .arg(Figures::duration(span_->to_s - span_->from_s)));
  }
}

// It tells only how wide the interval is, since the automatic count might sway the tally.
void AuditDialog::show_progress() {
  double audited_s = 0;
  int spans = 0;
  double widest = 0;
  for (const bool is_forward : {true, false}) {
    const Accuracy accuracy =
        accuracy_of(gauge(), is_forward, line_.found, line_.recorded, {}, document_.scene());
    std::tie(audited_s, spans) = std::pair(accuracy.audited_s, accuracy.spans);
    if (accuracy.estimate)
      widest = std::max(widest, (accuracy.estimate->high - accuracy.estimate->low) / 2.0);
  }
  progress_label_->setText(spans == 0
                               ? tr("The spans are drawn at random. Ten or twenty give a useful "
                                    "interval, and you can close at any time.")
                               : tr("Spans tallied: %1, with %2 of %3. Each direction's total is "
                                    "known to within %4 people.")
                                     .arg(Figures::count(spans), Figures::duration(audited_s),
                                          Figures::duration(line_.recorded.total_s()),
                                          Figures::decimal(std::ceil(widest), 0)));
}

}  // namespace floortrace::ui
