import account from '../../../messages/en/account.json';
import admin from '../../../messages/en/admin.json';
import audit from '../../../messages/en/audit.json';
import ballot from '../../../messages/en/ballot.json';
import common from '../../../messages/en/common.json';
import count from '../../../messages/en/count.json';
import doctor from '../../../messages/en/doctor.json';
import errors from '../../../messages/en/errors.json';
import explain from '../../../messages/en/explain.json';
import headings from '../../../messages/en/headings.json';
import home from '../../../messages/en/home.json';
import identity from '../../../messages/en/identity.json';
import imports from '../../../messages/en/imports.json';
import log from '../../../messages/en/log.json';
import mail from '../../../messages/en/mail.json';
import paper from '../../../messages/en/paper.json';
import print from '../../../messages/en/print.json';
import projects from '../../../messages/en/projects.json';
import propose from '../../../messages/en/propose.json';
import results from '../../../messages/en/results.json';
import review from '../../../messages/en/review.json';
import signIn from '../../../messages/en/signIn.json';
import signInLink from '../../../messages/en/signInLink.json';
import sms from '../../../messages/en/sms.json';
import voters from '../../../messages/en/voters.json';

/** The source of every key's type, and the text shown where a translation is missing. */
export const english = {
  common,
  errors,
  mail,
  sms,
  home,
  signIn,
  signInLink,
  identity,
  propose,
  projects,
  ballot,
  account,
  results,
  explain,
  count,
  audit,
  admin,
  doctor,
  review,
  voters,
  paper,
  print,
  imports,
  headings,
  log,
};

export type Catalogue = typeof english;
export type Namespace = keyof Catalogue;

declare module 'next-intl' {
  interface AppConfig {
    Messages: Catalogue;
  }
}
