mail = { $n ->
    [one] One mail
   *[other] { $n } mails
  }
