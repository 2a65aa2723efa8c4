mails = { $count } mails
