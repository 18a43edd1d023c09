#pragma once

#include <QRegularExpression>

#include "core/base/files.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/results/gauge_list.h"

namespace floortrace::testing {

// For tests of the counts in the Results page.
// In the street, persons 1 and 3 go in at the gate at 3.1 s and 6.1 s, and person 2 out at 10.8 s.
class CountingSuite : public WindowSuite {
 protected:
  static Scene gated_street(const Site& site = street_site()) {
    Scene scene = site.scene();
    scene.put(
        {.name = "gate", .corners = {{-5, 13}, {-5, 7}}, .forward_name = "in", .back_name = "out"});
    return scene;
  }
  void open_results(const Scene& scene) {
    const Result found = track(scene);
    user_->open(*scratch_ / "street.floortrace", scene, &found);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->wait_for_words("visits: ");
  }

  const Gauge& line() { return user_->scene().gauges.at(0); }
  // What the list of lines and zones says in a row, once it has all been measured.
  QString figures(int row = 0) {
    Driver::wait_until("all is measured", [this] { return !user_->words().contains("Measuring"); });
    const QTreeWidgetItem* item = user_->find<ui::GaugeList>().topLevelItem(row);
    return item == nullptr ? QString() : item->text(1);
  }
  void undo() { user_->key(Qt::Key_Z, Qt::ControlModifier); }

  // With the export dialog open. Returns the file or the folder.
  std::filesystem::path export_as(const QString& format, const std::string& name) {
    std::filesystem::path output = *scratch_ / name;
    if (!output.has_extension()) make_folder(output);
    user_->choose("Format", format);
    user_->press_button("Export");
    user_->answer_file_dialog({output});
    user_->wait_for_words("Exported to " + ui::text_of_path(output));
    return output;
  }
  std::filesystem::path export_tables() {
    user_->key(Qt::Key_E, Qt::ControlModifier);
    return export_as("Tables of the Results page", "tables");
  }
  static QString text_in(const std::filesystem::path& file) { return ui::text_of(read_file(file)); }
  // The tables of a report read as "|gate|in|2|".
  static QString cells_in(const std::filesystem::path& page) {
    return text_in(page).replace(QRegularExpression("(</t[dh]>)?<t[dh][^>]*>|</t[dh]>"), "|");
  }
};

}  // namespace floortrace::testing
