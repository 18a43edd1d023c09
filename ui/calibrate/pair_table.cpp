#include "ui/calibrate/pair_table.h"

#include <QHeaderView>
#include <QKeyEvent>

#include "core/base/text.h"
#include "core/formats/points.h"
#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/widgets/icons.h"

namespace floortrace::ui {
namespace {

template <typename Pair>
auto& coordinate(Pair& pair, int column) {
  if (column == PairTable::kImageX || column == PairTable::kImageY)
    return column == PairTable::kImageX ? pair.pixel.x : pair.pixel.y;
  return column == PairTable::kFloorX ? pair.floor.x : pair.floor.y;
}

class PairModel : public QAbstractTableModel {
 public:
  PairModel(PairEditor& editor, QObject* parent) : QAbstractTableModel(parent), editor_(editor) {
    connect(&editor, &PairEditor::changed, this, [this] { refresh(); });
  }

  int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
  int columnCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : PairTable::kColumnCount;
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::ToolTipRole && section == PairTable::kError)
      return PairTable::tr("How far this pair is from where the others put it");
    if (role != Qt::DisplayRole) return {};
    return QStringList{PairTable::tr("Pair"),        PairTable::tr("Picture x"),
                       PairTable::tr("Picture y"),   PairTable::tr("Floor x (m)"),
                       PairTable::tr("Floor y (m)"), PairTable::tr("Plane"),
                       PairTable::tr("Error (m)")}
        .value(section);
  }

  Qt::ItemFlags flags(const QModelIndex& index) const override {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    if (index.column() == PairTable::kError) return usual;
    return usual |
           (index.column() == PairTable::kNumber ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
  }

  QVariant data(const QModelIndex& index, int role) const override {
    if (index.row() >= std::ssize(editor_.pairs())) return {};
    const PointPair& pair = editor_.pairs()[index.row()];
    const PairCheck check = editor_.check(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole) return text(index, pair, check);
    if (role == Qt::CheckStateRole && index.column() == PairTable::kNumber)
      return pair.enabled ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ToolTipRole && pair.tie != 0)
      return PairTable::tr("Tied to another camera: this spot's place follows from both");
    if (role == Qt::DecorationRole && index.column() == PairTable::kNumber && pair.tie != 0)
      return icon("merge");
    if (role == Qt::BackgroundRole && check.is_suspect) return with_alpha(kAlarm, 0.25);
    if (role == Qt::ForegroundRole && !pair.enabled) return QColor(Qt::gray);
    if (role == Qt::DecorationRole && index.column() == PairTable::kError && check.is_suspect)
      return icon("warning", kAlarm);
    if (role == Qt::TextAlignmentRole && index.column() != PairTable::kNumber) {
      return static_cast<int>(index.column() == PairTable::kPlane
                                  ? Qt::AlignCenter
                                  : Qt::AlignRight | Qt::AlignVCenter);
    }
    return {};
  }

  bool setData(const QModelIndex& index, const QVariant& value, int role) override {
    if (role == Qt::CheckStateRole) {
      const bool enabled = value.toInt() == Qt::Checked;
      editor_.change(index.row(),
                     enabled ? PairTable::tr("Enable pair") : PairTable::tr("Disable pair"),
                     [=](PointPair& pair) { pair.enabled = enabled; });
      return true;
    }
    // Left as it was shown, the cell must not round the value.
    if (value == data(index, Qt::EditRole)) return true;
    if (index.column() == PairTable::kPlane) {
      editor_.change(index.row(), PairTable::tr("Change plane"), [&](PointPair& pair) {
        pair.planes = parse_planes(value.toString().toStdString());
      });
      return true;
    }
    const std::optional<double> number =
        parse_number(value.toString().trimmed().replace(',', '.').toStdString());
    if (!number || std::abs(*number) > 1e9) return false;
    editor_.change(index.row(), PairTable::tr("Move pair"),
                   [&](PointPair& pair) { coordinate(pair, index.column()) = *number; });
    return true;
  }

 private:
  static QString text(const QModelIndex& index, const PointPair& pair, const PairCheck& check) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    if (index.column() == PairTable::kNumber) return QString::number(index.row() + 1);
    if (index.column() == PairTable::kPlane) return text_of(format_planes(pair.planes));
    if (index.column() == PairTable::kError)
      return check.error_m ? locale.toString(*check.error_m, 'f', 2) : QString(QChar(0x2013));
    return locale.toString(coordinate(pair, index.column()), 'f',
                           index.column() < PairTable::kFloorX ? 1 : 3);
  }

  void refresh() {
    const auto rows = static_cast<int>(editor_.pairs().size());
    if (rows != rows_) {
      beginResetModel();
      rows_ = rows;
      endResetModel();
    } else if (rows > 0) {
      Q_EMIT dataChanged(index(0, 0), index(rows - 1, PairTable::kColumnCount - 1));
    }
  }

  PairEditor& editor_;
  int rows_ = 0;
};

}  // namespace

PairTable::PairTable(PairEditor& editor, QWidget* parent) : QTableView(parent), editor_(editor) {
  setAccessibleName(tr("Point pairs"));
  QTableView::setModel(new PairModel(editor, this));
  setSelectionBehavior(SelectRows);
  setSelectionMode(ExtendedSelection);
  setAlternatingRowColors(true);
  setShowGrid(false);
  setTabKeyNavigation(false);
  verticalHeader()->hide();
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
  horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  horizontalHeader()->setHighlightSections(false);
  connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [this] { editor_.select(selected_rows()); });
  connect(&editor, &PairEditor::changed, this, &PairTable::show_selection);
}

std::set<int> PairTable::selected_rows() const {
  std::set<int> rows;
  for (const QModelIndex& index : selectionModel()->selectedRows()) rows.insert(index.row());
  return rows;
}

void PairTable::show_selection() {
  const std::set<int>& wanted = editor_.selection();
  if (wanted == selected_rows()) return;
  QItemSelection rows;
  for (const int pair : wanted) rows.select(model()->index(pair, 0), model()->index(pair, 0));
  if (const std::optional<int> pair = editor_.selected())
    selectionModel()->setCurrentIndex(model()->index(*pair, 0), QItemSelectionModel::NoUpdate);
  selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void PairTable::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Delete) {
    editor_.remove_selected();
  } else {
    QTableView::keyPressEvent(event);
  }
}

}  // namespace floortrace::ui
