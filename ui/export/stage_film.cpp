#include "ui/export/stage_film.h"

#include "core/pipeline/stages.h"
#include "ui/convert.h"
#include "ui/export/film_writer.h"
#include "ui/export/story.h"
#include "ui/painting/colours.h"
#include "ui/painting/ground.h"

namespace floortrace::ui {
namespace {

constexpr int kHeadingPx = 112;

struct Act {
  Stage stage = Stage::tracklets;
  QString title;
  QString text;
  std::optional<Mark> mark;  // What the act is about. The first act does not draw it.
};

class StageFilm {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::StageFilm)

 public:
  StageFilm(const ExportRequest& request, const Scene& scene, const Result& result,
            const Monitor& monitor, const Environment& environment)
      : request_(request),
        scene_(scene),
        result_(result),
        monitor_(monitor),
        environment_(environment),
        story_(best_story(request, scene, result)),
        clock_(excerpt_of(result, scene, request.choice).clock),
        ground_(request.blurs ? deserted_ground_of(scene, result, environment, monitor)
                              : ground_of(scene, monitor)),
        floor_bounds_(walked_bounds(scene, floors_of(scene), result)) {}

  void write() const {
    FilmWriter writer(request_.output, clock_.rate_hz);
    const std::vector<Act> all = acts();
    for (std::size_t number = 0; number < all.size(); ++number) {
      const Act& act = all[number];
      const Result shown = cast_of(act);
      const std::vector<double> times_s = times_of(act);
      std::optional<Blur> blur;
      if (request_.blurs)
        blur.emplace(request_, scene_, result_, TimeSpan{times_s.front(), times_s.back()},
                     environment_, monitor_);
      MontageSetup setup{.floor_bounds = floor_bounds_, .counted = std::nullopt};
      if (act.stage != Stage::link) setup.only = result_.tracklet(story_.tracklet).camera;
      const Montage montage(scene_, shown, kFilmSize - QSize(0, kHeadingPx), ground_, setup);
      MontageRenderer renderer(scene_, montage, blur ? &*blur : nullptr);
      for (std::size_t i = 0; i < times_s.size(); ++i) {
        const double done = static_cast<double>(number) +
                            static_cast<double>(i) / static_cast<double>(times_s.size());
        monitor_.report({Stage::film, "", done / static_cast<double>(all.size())});
        QImage picture = renderer.render(times_s[i], {}, kHeadingPx);
        paint_heading(picture, all, number);
        writer.add(std::move(picture));
      }
    }
    writer.finish();
  }

 private:
  std::vector<Act> acts() const {
    const auto told = [this](const std::optional<Mark>& mark, const QString& otherwise) {
      return mark ? mark->explanation(scene_).replace('\n', "    ") : otherwise;
    };
    return {{Stage::tracklets, tr("Tracklet"),
             tr("The tracker follows one box from frame to frame. It may slip from one person to "
                "another."),
             story_.cut},
            {Stage::cleave, tr("Cleave"),
             told(story_.cut, tr("This tracklet shows one person throughout, and is not cut.")),
             story_.cut},
            {Stage::reconnect, tr("Re-connect"),
             told(story_.reconnection, tr("There is no other piece in this camera to join it to.")),
             story_.reconnection},
            {Stage::link, tr("Link"), told(story_.link, tr("No other camera sees this person.")),
             story_.link}};
  }

  // The result as it stood after the act's stage, with only those whom the act is about.
  Result cast_of(const Act& act) const {
    Result finished = result_;
    // The identity solver re-connects too.
    std::vector<Link> joins = result_.links;
    std::erase_if(joins, [](const Link& link) { return link.kind != LinkKind::reconnection; });
    finished.joins = std::move(joins);
    Result shown = result_after(act.stage == Stage::link ? Stage::fill : act.stage, finished,
                                scene_, monitor_);
    const auto holds = [](const Person& person, TrackletId id) {
      return std::ranges::count(person.tracklets, id) > 0;
    };
    std::erase_if(shown.people, [&](const Person& person) {
      return !holds(person, story_.tracklet) &&
             !(act.mark &&
               (holds(person, act.mark->a.tracklet) || holds(person, act.mark->b.tracklet)));
    });
    // The tracklet keeps one number and colour through all the acts. The other piece has the number
    // that it ends up with, or an unused one if that is the same.
    const std::vector<std::optional<PersonId>> owners = result_.owners();
    for (Person& person : shown.people) {
      const PersonId owner = owners[number_of(person.tracklets.front())].value_or(story_.person);
      person.id = owner == story_.person ? PersonId{result_.last_number + 1} : owner;
      if (holds(person, story_.tracklet)) person.id = story_.person;
    }
    std::ranges::sort(shown.people, {}, &Person::id);
    const auto is_other = [&](TrackletId a, TrackletId b) {
      return !act.mark ||
             std::minmax(a, b) != std::minmax(act.mark->a.tracklet, act.mark->b.tracklet);
    };
    std::erase_if(shown.cuts, [&](const Cut& cut) {
      return act.stage != Stage::cleave || is_other(cut.before, cut.after);
    });
    std::erase_if(shown.links, [&](const Link& link) { return is_other(link.from, link.to); });
    return shown;
  }

  // A few seconds on each side of the mark, without the middle of a long gap, and then a pause.
  std::vector<double> times_of(const Act& act) const {
    constexpr double kReachS = 3;
    constexpr double kPauseS = 1.5;
    const auto [start_s, end_s] = scene_.span_of(result_.tracklet(story_.tracklet));
    const double middle_s = (start_s + end_s) / 2;
    const double first_s = act.mark ? std::min(act.mark->a.time_s, act.mark->b.time_s) : middle_s;
    const double last_s = act.mark ? std::max(act.mark->a.time_s, act.mark->b.time_s) : middle_s;
    // The person must still be in view during the pause.
    const double seen_until_s =
        scene_.span_of(result_.tracklet(act.mark ? act.mark->b.tracklet : story_.tracklet)).second;
    const int first_tick = clock_.tick_at(std::max(scene_.start_s(), first_s - kReachS));
    const int last_tick =
        std::max(first_tick, clock_.tick_at(std::min(seen_until_s, last_s + kReachS)));
    std::vector<double> times_s;
    for (int tick = first_tick; tick <= last_tick; ++tick) {
      const double time_s = clock_.time_of(tick);
      if (time_s < first_s + kReachS / 2 || time_s > last_s - kReachS / 2)
        times_s.push_back(time_s);
    }
    times_s.insert(times_s.end(), clock_.tick_at(kPauseS), clock_.time_of(last_tick));
    return times_s;
  }

  static void paint_heading(QImage& picture, const std::vector<Act>& all, std::size_t now) {
    constexpr int kMarginPx = 18;
    QPainter painter(&picture);
    painter.fillRect(0, 0, picture.width(), kHeadingPx, kSurround);
    QFont font;
    font.setPixelSize(28);
    font.setBold(true);
    painter.setFont(font);
    int left = kMarginPx;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const QString title = QString::number(i + 1) + "  " + all[i].title;
      painter.setPen(i == now ? kAsked : QColor(Qt::gray));
      painter.drawText(left, 42, title);
      left += painter.fontMetrics().horizontalAdvance(title) + 56;
    }
    font.setPixelSize(19);
    font.setBold(false);
    painter.setFont(font);
    painter.setPen(Qt::white);
    // There is room for two lines.
    painter.drawText(QRect(QPoint(kMarginPx, 58), QPoint(picture.width() - kMarginPx, kHeadingPx)),
                     Qt::TextWordWrap, all[now].text);
  }

  const ExportRequest& request_;
  const Scene& scene_;
  const Result& result_;
  const Monitor& monitor_;
  const Environment& environment_;
  Story story_;
  SceneClock clock_;
  Ground ground_;
  QRectF floor_bounds_;
};

}  // namespace

void export_stage_film(const ExportRequest& request, const Scene& scene, const Result& result,
                       const Monitor& monitor, const Environment& environment) {
  OutputFiles(scene, request.output_rules()).require_replaceable(request.output);
  StageFilm(request, scene, result, monitor, environment).write();
  keep_receipt_of(request.output);
}

}  // namespace floortrace::ui
