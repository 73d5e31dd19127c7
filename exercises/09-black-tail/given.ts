import {
  arrivalsAscend,
  someoneComes,
  type Office,
  type Schedule,
} from 'feijen-post-office/steps/00-problem';
import { formula0, formula1 } from 'feijen-post-office/steps/01-spec-r';

/** The waits begin in order and end in order, and none ends before it begins. */
export function orderly(office: Office, s: Schedule): boolean {
  return someoneComes(office) && arrivalsAscend(office) && formula0(office, s) && formula1(s);
}
