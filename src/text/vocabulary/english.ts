import type { Language } from './language.js';

export const ENGLISH: Language = {
  states: {
    todo:
      'to do|open|new|pending|planned|proposed|ready|draft|backlog|not started|not done|queued|' +
      'reopened|ready to proceed|ready to start|ready to implement|ready for dev|ready for development|' +
      'ready for implementation|ready for work|ready for agent',
    active: 'in progress|doing|active|started|wip|working|ongoing|under way|claimed|in development',
    blocked: 'blocked|on hold|hold|waiting|awaiting|paused|parked|deferred|postponed',
    review:
      'review|reviewing|in review|for review|under review|needs review|code review|' +
      'pending review|pending approval|awaiting review|awaiting approval|waiting for review|' +
      'ready for review|ready for qa|in qa|ready to merge|ready for merge|ready to deploy|' +
      'ready for deployment|ready to release|ready for release|ready to ship',
    done: 'done|completed|complete|closed|finished|shipped|released|resolved|fixed|merged',
    dropped:
      'cancelled|canceled|scrapped|wont fix|wont do|superseded|dropped|abandoned|rejected|' +
      'skip|skipped|removed|obsolete|duplicate|not planned|out of scope|n a',
  },
  columns: {
    id: 'id|task id|task #|ticket id|issue id|story id|item id',
    title:
      'title|task|name|task name|task title|feature|sub feature|item|work item|user story|story|' +
      'summary|description|task description',
    status: 'status|state',
    depends: 'depends on|dependencies|deps|blocked by|depends|dependency',
    blocks: 'blocks',
    priority: 'priority|prio',
    assignee: 'assignee|owner|assigned to',
    tags: 'tags|labels',
    criteria: 'acceptance criteria|acceptance|done when',
  },
  rowNumbers: '#|no|nr',
  qualifiers:
    'after|and|as|at|because|by|due|during|for|from|in|into|of|on|per|since|to|via|with|' +
    'already|earlier|here|last|locally|manually|now|successfully|this|today|upstream|yesterday|yet',
};
