#pragma once

#include "core/planning/solve.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace sheetwise {

class Document;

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

signals:
    void stateChanged();
    void started();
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
    };

    static Outcome search(const Job& job, const SolveOptions& options);
    void setState(State state);
    void collect();
    void remember(const Progress& progress);
    void finish(const Outcome& outcome);

    Document& document_;
    State state_ = State::Idle;
    Goal goal_ = Goal::NewPlan;
    int number_ = 0; ///< of the only run whose result is still wanted
    std::shared_ptr<const Job> job_;
    std::shared_ptr<Link> link_;
    std::vector<Progress> improvements_;
    QTimer ticker_;
    QThreadPool pool_;
};

} // namespace sheetwise
