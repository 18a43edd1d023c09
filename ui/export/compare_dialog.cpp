#include "ui/export/compare_dialog.h"

#include <QHeaderView>
#include <QTreeWidget>

#include "core/pipeline/review.h"
#include "ui/convert.h"
#include "ui/document/scenery.h"
#include "ui/export/export_dialog.h"
#include "ui/results/time_strip.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

class CompareDialog::MapView : public QWidget {
 public:
  MapView(CompareDialog& dialog, Comparison::Map map) : dialog_(dialog), map_(map) {
    setAccessibleName(Comparison::title_of(map));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    if (!dialog_.comparison_) return;
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    if (const QString excuse = dialog_.comparison_->why_no(map_); !excuse.isEmpty()) {
      painter.drawText(rect().adjusted(12, 12, -12, -12), Qt::AlignCenter | Qt::TextWordWrap,
                       excuse);
      return;
    }
    dialog_.comparison_->paint(map_, painter, rect(),
                               [this](QPainter& own, const QTransform& view) {
                                 dialog_.document_.scenery().paint_ground(own, view);
                               });
  }

 private:
  CompareDialog& dialog_;
  Comparison::Map map_;
};

Choice CompareDialog::Side::choice(const std::string& kind) const {
  Choice made{.kind = kind};
  strip->limit(made, *result, scene);
  return made;
}

CompareDialog::CompareDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      document_(document),
      after_title_(heading(Comparison::title_of(Comparison::Map::after))),
      status_(quiet_label({}, true)),
      table_(new QTreeWidget) {
  using enum Comparison::Map;
  setAttribute(Qt::WA_DeleteOnClose);
  setWindowTitle(tr("Before and After"));
  resize(parent->window()->size() * 0.94);
  for (const Comparison::Map map : {before, after, difference}) {
    maps_.at(static_cast<std::size_t>(map)) = new MapView(*this, map);
    connect(&document.scenery(), &Scenery::changed, maps_.at(static_cast<std::size_t>(map)),
            qOverload<>(&QWidget::update));
  }
  for (Side& side : sides_) {
    side = {{}, document.scene(), document.result(), new TimeStrip};
    side.strip->setAccessibleName(&side == sides_.data() ? tr("Span before") : tr("Span after"));
    side.strip->setToolTip(tr("Drag to choose a span of time. Double-click for all the time."));
    connect(side.strip, &TimeStrip::span_changed, this, [this] {
      is_behind_ = true;
      refresh();
    });
  }
  table_->setAccessibleName(tr("Figures"));
  table_->setRootIsDecorated(false);
  table_->setAlternatingRowColors(true);
  auto* other = new QAction(tr("Another Project…"), this);
  auto* saving = new QAction(tr("Save…"), this);
  ask_on(other, this,
         {tr("Compare With"), QFileDialog::ExistingFile,
          tr("Floortrace projects (%1)").arg("*.floortrace")},
         [this](const QStringList& files) { take_project(path_of(files.front())); });
  ask_on(saving, this,
         {tr("Save the Comparison"), QFileDialog::AnyFile, "PDF (*.pdf);;HTML (*.html)",
          tr("comparison") + ".pdf"},
         [this](const QStringList& files) { save(path_of(files.front())); });
  const auto map_column = [this](QWidget* title, std::size_t map) {
    return column({title, {framed(maps_.at(map)), 1}});
  };
  setLayout(
      column({row({{column({heading(Comparison::title_of(before)), framed(sides_[0].strip)}), 1},
                   {column({after_title_, framed(sides_[1].strip)}), 1}}),
              {row({{map_column(quiet_label(Comparison::title_of(before)), 0), 1},
                    {map_column(quiet_label(Comparison::title_of(after)), 1), 1},
                    {map_column(quiet_label(Comparison::title_of(difference)), 2), 1}}),
               3},
              {table_, 1},
              row({button_for(other),
                   {status_, 1},
                   button_for(saving),
                   button({}, tr("Close"), [this] { accept(); })})},
             10));
  connect(&measuring_, &Job::ended, this, &CompareDialog::refresh);
  for (const Job* job : {&measuring_, &opening_})
    connect(job, &Job::failed, this,
            [this](const QString& message) { status_->setText(sentence_of(message)); });
  connect(&document, &Document::result_changed, this, &QDialog::reject);
  choose_halves();
}

void CompareDialog::choose_halves() {
  const Side& own = sides_.front();
  const Watch watch(*own.result, own.scene);
  double left_s = watch.site().total_s() / 2;
  for (const TimeSpan& span : watch.site().spans()) {
    left_s -= span.to_s - span.from_s;
    if (left_s > 0) continue;
    const double middle_s = span.to_s + left_s;
    sides_[0].strip->set_span({own.scene.start_s(), middle_s - own.result->clock.time_of(1)});
    sides_[1].strip->set_span({middle_s, own.scene.end_s()});
    return;
  }
}

// Two projects are compared whole, until a span is chosen.
void CompareDialog::take_project(const std::filesystem::path& file) {
  status_->setText(tr("Opening…"));
  opening_.start(
      [file](const Monitor&) {
        return std::make_shared<const Review>(
            Review::of_current(Project(file, Project::Access::read)));
      },
      [this, file](const std::shared_ptr<const Review>& other) {
        sides_[1] = {file, other->scene(), {other, &other->revision().result}, sides_[1].strip};
        after_title_->setText(tr("After: %1").arg(title_for({.project = file})));
        for (const Side& side : sides_) side.strip->set_span({});
        is_behind_ = true;
        refresh();
      });
}

void CompareDialog::refresh() {
  if (!is_behind_ || measuring_.is_running()) return;
  is_behind_ = false;
  status_->setText(tr("Measuring…"));
  const std::string& kind = document_.choice().kind;
  measuring_.start(
      [sides = sides_, choices = std::array{sides_[0].choice(kind), sides_[1].choice(kind)}](
          const Monitor& monitor) {
        return std::pair(
            std::make_shared<const Findings>(sides[0].scene, *sides[0].result, choices[0], monitor),
            std::make_shared<const Findings>(sides[1].scene, *sides[1].result, choices[1],
                                             monitor));
      },
      [this](const auto& both) { adopt(both.first, both.second); });
}

void CompareDialog::adopt(std::shared_ptr<const Findings> before,
                          std::shared_ptr<const Findings> after) {
  status_->setText(before->choice.kind.empty()
                       ? QString()
                       : tr("Only this kind is counted: %1.").arg(kind_name(before->choice.kind)));
  sides_[0].strip->show_findings(before);
  sides_[1].strip->show_findings(after);
  QList<QStringList> rows = comparison_.emplace(std::move(before), std::move(after)).table().rows;
  table_->clear();
  table_->setHeaderLabels(rows.takeFirst());
  for (const QStringList& cells : rows) table_->addTopLevelItem(new QTreeWidgetItem(cells));
  table_->resizeColumnToContents(0);
  for (QWidget* map : maps_) map->update();
}

void CompareDialog::save(const std::filesystem::path& file) {
  const Choice after = sides_[1].choice({});
  start_export(document_, {.format = "comparison",
                           .output = file,
                           .project = document_.file(),
                           .choice = sides_[0].choice(document_.choice().kind),
                           .other_project = sides_[1].project,
                           .other_from_s = after.from_s,
                           .other_to_s = after.to_s,
                           .may_replace_any = true});
  accept();
}

}  // namespace floortrace::ui
