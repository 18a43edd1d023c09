#include "ui/cameras/floor_panel.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>

#include "core/projection/ground.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/shell/actions.h"
#include "ui/views/floor_view.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

FloorPanel::FloorPanel(Document& document, const Actions& actions, QWidget* parent)
    : QWidget(parent),
      document_(document),
      view_(new FloorView(document)),
      status_(quiet_label({}, true)),
      measure_(button("ruler", tr("Set Scale"))),
      turn_(button("redo", tr("Turn the Floor"))),
      remove_plan_(button(
          "remove", tr("Remove Plan"),
          [this] { document_.edit(tr("Remove plan"), [](Scene& scene) { scene.plan.reset(); }); })),
      draw_area_(button("outline", tr("Draw the Area"))),
      clear_area_(button(
          "remove", tr("Clear Area"),
          [this] { document_.edit(tr("Clear area"), [](Scene& scene) { scene.area.clear(); }); })),
      measure_tool_(
          [this](const QPolygonF& ends) {
            leave_tool();
            ask_for_length(QLineF(ends.front(), ends.back()).length());
          },
          2),
      turn_tool_(
          [this](const QPolygonF& ends) {
            leave_tool();
            const QPointF along = ends.back() - ends.front();
            document_.edit(tr("Turn floor"), [&](Scene& scene) {
              scene.turn_floor(-std::atan2(along.y(), along.x()));
            });
          },
          2),
      area_tool_([this](const QPolygonF& outline) {
        document_.edit(tr("Draw area"), [&](Scene& scene) {
          scene.area = from_polygon<FloorPoint>(outline);
          add_landmarks(scene, scene.area);
        });
        leave_tool();
      }) {
  draw_area_->setToolTip(tr("Positions outside the area are not reported"));
  hold(measure_, measure_tool_);
  hold(turn_, turn_tool_);
  hold(draw_area_, area_tool_);
  QPushButton* load =
      button("plan", tr("Load a Plan…"), [action = actions.load_plan] { action->trigger(); });
  setLayout(column({row({heading(tr("Floor")), kStretch, draw_area_, clear_area_}),
                    {framed(view_), 1},
                    status_,
                    row({load, measure_, remove_plan_, kStretch, turn_})}));
  connect(&document, &Document::scene_changed, this, &FloorPanel::refresh);
  refresh();
}

void FloorPanel::hold(QPushButton* button, OutlineTool& tool) {
  button->setCheckable(true);
  connect(button, &QPushButton::toggled, this, [this, button, &tool](bool held) {
    for (QPushButton* other : {measure_, turn_, draw_area_}) {
      if (held && other != button) other->setChecked(false);
    }
    tool.reset();
    view_->set_tool(held ? &tool : nullptr);
    view_->set_loupe(held && button == measure_);
    if (held) view_->setFocus();
    Q_EMIT tool_changed();
  });
}

void FloorPanel::begin_measuring() {
  measure_->setChecked(true);
}

QString FloorPanel::instruction() const {
  if (measure_->isChecked())
    return tr(
        "Click two points on the plan whose distance you know. The further apart, the better.");
  if (turn_->isChecked())
    return tr(
        "Click two points that shall lie level, such as along a wall: first the left one, then the "
        "right.");
  if (draw_area_->isChecked())
    return tr(
        "Click the corners of the area to track, then press Enter or click the first corner "
        "again.");
  return {};
}

void FloorPanel::leave_tool() {
  for (QPushButton* each : {measure_, turn_, draw_area_}) each->setChecked(false);
}

void FloorPanel::ask_for_length(double measured_m) {
  auto* length = new QDoubleSpinBox;
  length->setAccessibleName(tr("Distance"));
  length->setRange(0.01, 100000);
  length->setSuffix(tr(" m"));
  length->setValue(measured_m);
  length->selectAll();
  auto* with_points =
      new QCheckBox(tr("Move the point pairs, the area and the lines with the plan"));
  with_points->setToolTip(
      tr("Right if they were clicked on this plan; wrong if they were measured"));
  const Scene& scene = document_.scene();
  // Points that are there before the plan has a scale are more likely measured than clicked on it.
  with_points->setChecked(scene.plan && scene.plan->has_scale);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

  auto* dialog = new QDialog(this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Set Scale"));
  dialog->setLayout(
      column({row({plain_label(tr("The distance between the two points is")), length}), with_points,
              buttons},
             12));
  with_points->setVisible(!scene.area.empty() || !scene.gauges.empty() || has_floor(scene));
  connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  connect(dialog, &QDialog::accepted, this, [=, this] {
    document_.edit(tr("Set scale"), [&](Scene& edited) {
      edited.scale_plan(length->value() / measured_m, with_points->isChecked());
    });
  });
  dialog->open();
  length->setFocus();
}

void FloorPanel::refresh() {
  const Scene& scene = document_.scene();
  const QRectF bounds =
      scene.plan ? bounds_around(plan_outline(*scene.plan)) : floor_bounds({}, document_.floors());
  if (std::exchange(framed_, bounds) != bounds) view_->frame(bounds);
  measure_->setEnabled(scene.plan.has_value());
  remove_plan_->setEnabled(scene.plan.has_value());
  // On a map, north is up.
  turn_->setEnabled(scene.grid.epsg == 0 && (scene.plan || has_floor(scene)));
  clear_area_->setEnabled(!scene.area.empty());
  if (!scene.plan) {
    measure_->setChecked(false);
    status_->setText(
        tr("No plan, which is fine: calibrated cameras are laid flat on a metre grid."));
  } else if (scene.plan->has_scale) {
    const double scale = scene.plan->floor_from_plan.scale();
    status_->setText(tr("%1, %2 × %3 m")
                         .arg(text_of(scene.plan->name),
                              locale().toString(scale * scene.plan->size.width, 'f', 1),
                              locale().toString(scale * scene.plan->size.height, 'f', 1)));
  } else {
    status_->setText(tr("%1 has no scale yet.").arg(text_of(scene.plan->name)));
  }
}

}  // namespace floortrace::ui
