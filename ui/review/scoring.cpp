#include "ui/review/scoring.h"

#include <QPainter>

#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

QIcon icon_of(Mistake::Kind kind) {
  QPixmap pixmap(32, 32);
  pixmap.fill(Qt::transparent);
  QPainter painter(&pixmap);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(2, 2);
  paint_mistake(painter, kind, kind == Mistake::Kind::switched ? 8 : 2, 14, 8);
  painter.end();
  return pixmap;
}

}  // namespace

ScoreBar::ScoreBar(ReviewModel& model) {
  hide();
  connect(&model, &ReviewModel::scored, this, [this, &model] {
    if (model.marking() == nullptr) {
      hide();
      return;
    }
    const Evaluation& evaluation = model.marking()->evaluation;
    QStringList parts;
    for (const auto& [title, scores] : {std::pair(tr("In each camera"), evaluation.single),
                                        std::pair(tr("Across cameras"), evaluation.multi),
                                        std::pair(tr("On the floor"), evaluation.floor)}) {
      if (!scores) continue;
      parts << tr("%1: IDF1 %L2, HOTA %L3, MOTA %L4, switches %L5.")
                   .arg(title)
                   .arg(scores->idf1(), 0, 'f', 1)
                   .arg(scores->hota(), 0, 'f', 1)
                   .arg(scores->mota(), 0, 'f', 1)
                   .arg(scores->switches);
    }
    say(Tone::hint, parts.isEmpty() ? tr("The labels hold nobody.") : parts.join("   "),
        tr("Close Labels"), [&model] { model.document().set_labels(nullptr); });
  });
}

MistakeList::MistakeList(ReviewModel& model) : model_(model) {
  setAccessibleName(tr("Errors"));
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setFrameShape(QFrame::NoFrame);
  setAlternatingRowColors(true);
  setUniformItemSizes(true);
  connect(&model, &ReviewModel::scored, this, &MistakeList::refresh);
  connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
    if (row >= 0) model_.go_to(listed_[row]);
  });
}

void MistakeList::refresh() {
  constexpr std::size_t kMostMistakes = 500;
  const QSignalBlocker quiet(this);
  clear();
  listed_ = model_.marking() == nullptr ? std::vector<Mistake>() : model_.marking()->mistakes;
  std::ranges::stable_sort(listed_, {}, [](const Mistake& each) {
    return std::pair(each.kind != Mistake::Kind::switched, each.from_s - each.to_s);
  });
  listed_.resize(std::min(kMostMistakes, listed_.size()));
  const std::array icons{icon_of(Mistake::Kind::switched), icon_of(Mistake::Kind::missed),
                         icon_of(Mistake::Kind::invented)};
  for (const Mistake& each : listed_) {
    const int person = number_of(each.person.value_or(PersonId()));
    const std::array titles{tr("Label %1 becomes person %2").arg(each.label).arg(person),
                            tr("Label %1 is missed").arg(each.label),
                            tr("Person %1 has no label").arg(person)};
    const Camera* camera = each.camera ? model_.document().scene().find(*each.camera) : nullptr;
    const QString when = each.to_s > each.from_s
                             ? tr("%1 – %2").arg(clock_text(each.from_s), clock_text(each.to_s))
                             : clock_text(each.from_s);
    const auto kind = static_cast<std::size_t>(each.kind);
    addItem(new QListWidgetItem(
        icons.at(kind),
        titles.at(kind) + '\n' +
            tr("%1, %2").arg(camera == nullptr ? tr("Floor") : text_of(camera->name), when)));
  }
}

void paint_mistake(QPainter& painter, Mistake::Kind kind, double left, double right, double y) {
  constexpr double kReachPx = 4;
  if (kind != Mistake::Kind::switched) {
    const bool is_miss = kind == Mistake::Kind::missed;
    painter.fillRect(
        QRectF(left, is_miss ? y - 1 - kReachPx : y + 1, std::max(1.0, right - left), kReachPx),
        is_miss ? kCaution : QColor(0x7A, 0x4F, 0xD0));
    return;
  }
  for (const QPen& pen : {round_pen(Qt::white, 4), round_pen(kAlarm, 2)}) {
    painter.setPen(pen);
    for (const double lean : {-kReachPx, kReachPx})
      painter.drawLine(QLineF(left - lean, y - kReachPx, left + lean, y + kReachPx));
  }
}

}  // namespace floortrace::ui
