#pragma once

#include "core/planning/solve.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace sheetwise {

class Document;
class EvolutionRecorder;

/// Plans the document's job on worker threads, and puts the result into the document as one undo step.
/// An edit that changes a cut stops the run; its best plan is then kept as a stale one.
class Runner : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping };
    enum class Goal { NewPlan, OptimizeRest, KeepImproving };

    explicit Runner(Document& document, QObject* parent = nullptr);
    ~Runner() override;

    State state() const { return state_; }
    bool busy() const { return state_ != State::Idle; }
    /// Without pauses.
    double seconds() const;
    /// The job of the current or last run.
    std::shared_ptr<const Job> job() const { return job_; }
    /// Its better and better plans, thinned out if they would take too much memory.
    const std::vector<Progress>& improvements() const { return improvements_; }

    /// `threads` as in SolveOptions. Does nothing during a run.
    void start(Goal goal = Goal::NewPlan, int threads = 0);
    void setPaused(bool paused);
    /// finished() follows as soon as the search has handed in its best plan.
    void stop();
    /// Ends the run before it returns, with the best plan reported so far.
    void finishNow();

    /// Whether the coming runs are watched, which makes them end by their algorithm's own stop rule and not at the
    /// bound. Turning it off also ends the recording of the current one.
    void setWatched(bool watched);
    /// Of the current or last run, if that is watched.
    std::shared_ptr<const EvolutionRecorder> recorder() const { return recorder_; }
    /// The pace of watched runs.
    void setSlow(bool slow);
    bool slow() const { return slow_; }
    /// Pauses a watched run after one more generation.
    void step();
    /// Whether a watched run pauses after its first generation.
    void setStartsPaused(bool paused) { startsPaused_ = paused; }

signals:
    void stateChanged();
    void started();
    void recorderChanged();
    /// Without a plan at the moment of each improvement, and with one in each snapshot.
    void progressed(const Progress& progress);
    /// About 30 times a second during a run, after progressed().
    void ticked();
    /// After the document took the plan, if there is one to take.
    void finished(bool withPlan);
    void failed(const QString& reason);

private:
    struct Link;
    struct Outcome {
        std::shared_ptr<const Plan> plan{};
        QString error{};
        std::vector<Plan> alternatives{};
    };

    static Outcome search(const Job& job, SolveOptions options);
    void setState(State state);
    void setRecorder(std::shared_ptr<EvolutionRecorder> recorder);
    void collect();
    void remember(const Progress& progress);
    void finish(const Outcome& outcome);

    Document& document_;
    State state_ = State::Idle;
    Goal goal_ = Goal::NewPlan;
    int number_ = 0; ///< of the only run whose result is still wanted
    std::shared_ptr<const Job> job_;
    std::shared_ptr<Link> link_;
    std::shared_ptr<EvolutionRecorder> recorder_;
    bool watched_ = false;
    bool slow_ = false;
    bool startsPaused_ = false;
    std::vector<Progress> improvements_;
    std::optional<Progress> found_; ///< when the plan of the next snapshot was found
    QTimer ticker_;
    QThreadPool pool_;
};

} // namespace sheetwise
