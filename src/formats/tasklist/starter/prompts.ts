/** The titles of a template's three tasks: the finished one, the one under way, and the next. */
type Titles = readonly [done: string, active: string, planned: string];

export const GENERAL_TITLES: Titles = [
  'Set up the project',
  'Build the first feature',
  'Prepare the first release',
];

export const TITLES = new Map<string, Titles>([
  ['otp_genserver', ['Start the supervision tree', 'Add a session server', 'Expire idle sessions']],
  ['phoenix_web', ['Set up the router', 'Build the sign-in page', 'Add an account page']],
  ['business_logic', ['Create the orders context', 'Price an order', 'Handle refunds']],
  ['data_layer', ['Create the repository', 'Add the orders table', 'Index orders by customer']],
  ['infrastructure', ['Build a release', 'Deploy on every merge', 'Alert on failed health checks']],
  [
    'testing',
    ['Run the tests on every push', 'Add test data builders', 'Test checkout end to end'],
  ],
  ['documentation', ['Write the README', 'Write the first guide', 'Document the public API']],
]);

/** What to write under each label. */
export const PROMPTS = new Map([
  ['Process Design', 'Name each process, and the messages that it handles.'],
  ['State Management', 'Say what state is kept, and how it is rebuilt after a crash.'],
  ['Supervision Strategy', 'Name the supervisor and its restart strategy.'],
  ['Route Design', 'List the paths, their verbs and their pipelines.'],
  ['Context Integration', 'Name the context functions that the pages call.'],
  ['Template/Component Strategy', 'Say which components are new and which are reused.'],
  ['Context Boundaries', 'Say what this context owns, and what it asks of others.'],
  ['Business Rules', 'List the rules that must always hold.'],
  ['Schema Design', 'List the fields, associations and constraints.'],
  ['Migration Strategy', 'Say how the change is rolled out, and how it is rolled back.'],
  ['Query Optimization', 'Name the frequent queries and the indexes that serve them.'],
  ['Architecture Notes', 'Say where this fits among the existing modules.'],
  ['Content Strategy', 'Say which pages are written, and in what order they are read.'],
  ['Audience Analysis', 'Say who reads this, and what they already know.'],
  ['Test Strategy', 'Say what is tested at each level.'],
  ['Coverage Requirements', 'Name the paths that must be covered.'],
  ['Simplicity Progression Plan', 'List the steps, starting with the smallest thing that works.'],
  ['Simplicity Principle', 'Say what is left out on purpose.'],
  ['Abstraction Evaluation', 'Name each new abstraction and the uses that justify it.'],
  ['Requirements', 'List what must be true when this is done.'],
  ['ExUnit Test Requirements', 'Test each public function, on success and on failure.'],
  ['Integration Test Scenarios', 'Run the main path against the real dependencies.'],
  ['Typespec Requirements', 'Give each public function a spec.'],
  ['TypeSpec Documentation', 'Describe each public type.'],
  ['TypeSpec Verification', 'Dialyzer reports nothing.'],
  ['Implementation Notes', 'Record what was built, and what differs from the plan.'],
  ['Complexity Assessment', 'Simple'],
  ['Maintenance Impact', 'Record what now needs looking after.'],
  ['Error Handling Implementation', 'Record how failures are handled.'],
  ['Task-Specific Approach', 'Say how this step can fail, and what it then returns.'],
  ['Error Reporting', 'Say where a failure is logged, and who is told.'],
]);
