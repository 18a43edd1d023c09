#pragma once

#include <QAction>
#include <QActionGroup>
#include <QCoreApplication>
#include <array>
#include <vector>

class QMenu;
class QMenuBar;

namespace floortrace::ui {

enum class Page { cameras, calibrate, review, people, results, teach };

// Every command of the window, declared once with its text, icon and keys, and each in a menu.
// Whoever can carry one out connects to it.
struct Actions {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Actions)

 public:
  explicit Actions(QMenuBar& bar);

  QAction* page(Page which) const { return pages.at(static_cast<std::size_t>(which)); }

  // Those that need an open project, those that work only on the Review page, and those that work
  // on the People page too.
  QActionGroup* of_project;
  QActionGroup* of_review;
  QActionGroup* of_people;
  std::vector<QMenu*> menus;

  QAction* new_project;
  QAction* open;
  QMenu* recent;
  QAction* demo;
  QAction* save_as;
  QAction* add_videos;
  QAction* add_folder;
  QAction* load_plan;
  QAction* import_tracks;
  QAction* import_track_folder;
  QAction* forget_tracks;
  QAction* import_labels;
  QAction* import_label_folder;
  QAction* import_gauges;
  QAction* import_tallies;
  QAction* import_marks;
  QAction* import_taught;
  QAction* export_data;
  QAction* export_report;
  QAction* export_video;
  QAction* check_project;
  QAction* compact;
  QAction* forget_looks;
  QAction* close;
  QAction* quit;

  QAction* undo;
  QAction* redo;
  QAction* escape;

  std::array<QAction*, 6> pages{};
  QAction* present;
  // The people list, the timeline and the floor.
  std::array<QAction*, 3> panels{};
  // Boxes, trails, cuts, re-connections, links across cameras, lines and zones, and unexplained
  // movement.
  std::array<QAction*, 7> layers{};
  std::array<QAction*, 3> themes{};
  std::array<QAction*, 4> languages{};  // In the order of Language::kCodes.

  QAction* run;
  QAction* run_span;
  QAction* cancel;
  QAction* settings;
  QAction* models;
  QAction* align;
  QAction* forget;

  QAction* play;
  QAction* previous_frame;
  QAction* next_frame;
  QAction* back_a_second;
  QAction* on_a_second;
  QAction* previous_person;
  QAction* next_person;
  QAction* previous_mark;
  QAction* next_mark;
  QAction* filter;
  QAction* search;

  QAction* next_question;
  QAction* previous_question;
  QAction* for_counts_only;
  QAction* same;
  QAction* different;
  QAction* unsure;

  QAction* split;
  QAction* merge;
  QAction* swap;
  QAction* undo_mark;
  QAction* move_cut;
  QAction* remove;
  QAction* remove_before;
  QAction* remove_after;
  QAction* draw_box;
  QAction* copy_box;
  // Left, right, up, down; narrower, wider, shorter, taller.
  std::array<QAction*, 8> nudges{};
  QAction* name;
  QAction* tag;
  QAction* check;
  // Enabled only while a refusal offers one.
  QAction* way_out;

  QAction* add_line;
  QAction* add_zone;
  QAction* compare;

  QAction* keys;
  QAction* about;

 private:
  void declare_file(QMenu& menu);
  void declare_view(QMenu& menu);
  void declare_review(QMenu& menu);
  void declare_correct(QMenu& menu);
};

}  // namespace floortrace::ui
